// Reads a word that a person sets for others to guess, as in a challenge or on a scheduled day.
import { languageAlphabet } from '../../../engine/language/alphabets.js';
import {
  MAX_LETTERS,
  MIN_LETTERS,
  parseWord,
  type Word,
} from '../../../engine/language/letters.js';
import { withoutMarkup } from '../../../engine/language/markup.js';
import { searchKey } from '../../../engine/language/search-key.js';
import { isBySound, spellingLanguage, toStoredText } from '../../../engine/language/sounds.js';
import type { Transaction } from '../../core/app.js';
import { isAccepted } from './accepted-words.js';
import type { AnswerSource, Spelling } from './answer-sources.js';
import type { PuzzleWord } from './draw-word.js';
import { findListedMeaning } from './listed-meaning.js';

export const MAX_CLUE_LENGTH = 100;

export interface RefusedWord {
  readonly kind: 'refused-word';
  readonly reason:
    | { readonly kind: 'not-letters' | 'unknown-sounds' | 'word-in-clue' }
    | { readonly kind: 'length'; readonly actual: number }
    | { readonly kind: 'sound-count'; readonly heard: Word };
  readonly text: string;
}

function fitsBoard({ letters }: Word): boolean {
  return letters.length >= MIN_LETTERS && letters.length <= MAX_LETTERS;
}

function readTiles(
  tx: Transaction,
  { language, letterRules }: Spelling,
  text: string,
): Word | RefusedWord['reason'] {
  const word = parseWord(text, spellingLanguage(language), letterRules);
  if (!word) return { kind: 'not-letters' };
  if (!isBySound({ language }))
    return fitsBoard(word) ? word : { kind: 'length', actual: word.letters.length };
  const ways = tx.english.sounds.pronounce(word.key);
  const [heard] = ways;
  if (!heard) return { kind: 'unknown-sounds' };
  const fitting = ways.find(fitsBoard);
  return fitting ? { ...fitting, text } : { kind: 'sound-count', heard };
}

function splitIntoWords(text: string): string[] {
  return searchKey(text).match(/\p{L}+/gu) ?? [];
}

/** True if a word of the clue, or several in a row, make up the word. A clue is public. */
function spellsOut(clue: string, word: string): boolean {
  const [parts, whole] = [splitIntoWords(clue), splitIntoWords(word).join('')];
  return parts.some((_, first) => {
    let joined = '';
    return parts.slice(first).some((part) => (joined += part) === whole);
  });
}

/** True if a word of the clue would win a game by sound. */
function soundsOut({ english }: Transaction, clue: string, { key }: Word): boolean {
  return splitIntoWords(clue).some((part) =>
    english.sounds.pronounce(part).some((way) => way.key === key),
  );
}

/** A keyboard that cannot spell the word would mislead, so it gives way to English letters, or to none. */
function keyboardFor({ letters }: Word, alphabet: string): string {
  const keyboards = [alphabet.split(' '), languageAlphabet('en')];
  return keyboards.find((keys) => letters.every((each) => keys.includes(each)))?.join(' ') ?? '';
}

/** If the list would not accept the word itself as a guess, any letters may be guessed. */
export async function readChosenWord(
  tx: Transaction,
  origin: AnswerSource['origin'],
  typed: string,
  clue: string | null,
): Promise<{ readonly kind: 'word'; readonly word: PuzzleWord } | RefusedWord> {
  const text = withoutMarkup(typed);
  const word = readTiles(tx, origin, text);
  if ('kind' in word) return { kind: 'refused-word', reason: word, text };
  const answer = toStoredText(word, origin.language);
  if (clue && (spellsOut(clue, text) || (isBySound(origin) && soundsOut(tx, clue, word))))
    return { kind: 'refused-word', reason: { kind: 'word-in-clue' }, text };
  const accept = (await isAccepted(tx, origin, word)) ? origin.accept : 'anything';
  const meaning = await findListedMeaning(tx, origin, word);
  const alphabet = accept === 'anything' ? keyboardFor(word, origin.alphabet) : origin.alphabet;
  return {
    kind: 'word',
    word: { ...origin, accept, alphabet, answer, meaning, isChosen: true, clue },
  };
}
