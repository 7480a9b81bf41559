// Reads a word that a person sets for others to guess, as in a challenge or on a scheduled day.
import { MAX_LETTERS, MIN_LETTERS, parseWord } from '../../engine/language/letters.js';
import { searchKey } from '../../engine/language/search-key.js';
import type { Transaction } from '../core/app.js';
import { isAccepted } from './accepted-words.js';
import type { AnswerSource } from './answer-sources.js';
import type { PuzzleWord } from './draw-word.js';
import { findListedMeaning } from './listed-meaning.js';

export const MAX_CLUE_LENGTH = 100;

export interface RefusedWord {
  readonly kind: 'refused-word';
  readonly reason:
    | { readonly kind: 'not-letters' }
    | { readonly kind: 'word-in-clue' }
    | { readonly kind: 'length'; actual: number };
  readonly text: string;
}

/** True if a word of the clue, or several in a row, make up the word. A clue is public. */
function spellsOut(clue: string, word: string): boolean {
  const split = (text: string): string[] => searchKey(text).match(/\p{L}+/gu) ?? [];
  const [parts, whole] = [split(clue), split(word).join('')];
  return parts.some((_, first) => {
    let joined = '';
    return parts.slice(first).some((part) => (joined += part) === whole);
  });
}

/** If the list would not accept the word itself as a guess, any letters may be guessed. */
export async function readChosenWord(
  tx: Transaction,
  origin: AnswerSource['origin'],
  text: string,
  clue: string | null,
): Promise<{ readonly kind: 'word'; readonly word: PuzzleWord } | RefusedWord> {
  const word = parseWord(text, origin.language);
  if (!word) return { kind: 'refused-word', reason: { kind: 'not-letters' }, text };
  const actual = word.letters.length;
  if (actual < MIN_LETTERS || actual > MAX_LETTERS)
    return { kind: 'refused-word', reason: { kind: 'length', actual }, text };
  if (clue !== null && spellsOut(clue, text))
    return { kind: 'refused-word', reason: { kind: 'word-in-clue' }, text };
  const accept = (await isAccepted(tx, origin, word)) ? origin.accept : 'anything';
  const meaning = await findListedMeaning(tx, origin, word);
  return {
    kind: 'word',
    word: { ...origin, accept, answer: word.text, meaning, isChosen: true, clue },
  };
}
