// Which words may be guessed, by a list as it was when the puzzle was drawn.
import type { Word } from '../../../engine/language/letters.js';
import { isBySound } from '../../../engine/language/sounds.js';
import type { Game } from '../../../engine/rules/game.js';
import { wordsOf } from '../../../words/builtin/dictionaries.js';
import type { Transaction } from '../../core/app.js';
import { isOffensiveWord } from '../../../words/offensive.js';
import type { AnswerSource } from './answer-sources.js';

type Origin = AnswerSource['origin'];

/** Whether the server's own list has the word. */
export async function isListed(
  tx: Transaction,
  { listVersionId }: Origin,
  { key }: Word,
): Promise<boolean> {
  return listVersionId !== null && tx.versions.hasKey(listVersionId, key);
}

/** A built-in list takes the words of its language. A server's own takes English words as well. */
function isInDictionary(
  tx: Transaction,
  { language, listVersionId }: Origin,
  { key }: Word,
): boolean {
  const languages = listVersionId === null ? [language] : [language, 'en'];
  return languages.some((each) => wordsOf(tx, each)?.isWord(key));
}

export async function isAccepted(tx: Transaction, origin: Origin, word: Word): Promise<boolean> {
  // A word has sounds only if the dictionary knows it.
  if (isBySound(origin)) return true;
  const { accept } = origin;
  if (accept === 'anything' || (accept === 'dictionary' && isInDictionary(tx, origin, word)))
    return true;
  return isListed(tx, origin, word);
}

/** True for a guess that is too offensive for others to see, unless the server's own list holds it. */
export async function isUnfitToShow(tx: Transaction, origin: Origin, word: Word): Promise<boolean> {
  return isOffensiveWord(tx, word, origin.language) && !(await isListed(tx, origin, word));
}

/** For each guess, whether others see only its marks. The answer is always shown. */
export function maskedGuesses(tx: Transaction, origin: Origin, game: Game): Promise<boolean[]> {
  return Promise.all(
    game.guesses.map(
      async (word) => word.key !== game.answer.key && isUnfitToShow(tx, origin, word),
    ),
  );
}
