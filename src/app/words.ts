import { spell, type Word } from '../engine/letters.js';
import type { Tx } from './app.js';
import type { Puzzle } from './records.js';

/** Only words that could be spelled are ever stored. */
export function storedWord(text: string, language: string): Word {
  const word = spell(text, language);
  if (!word) throw new Error('A stored word cannot be spelled');
  return word;
}

/** By the list as it was when the puzzle was drawn. */
export async function isAccepted(tx: Tx, puzzle: Puzzle, { key }: Word): Promise<boolean> {
  const { accept, listVersionId } = puzzle;
  if (accept === 'anything' || (accept === 'dictionary' && tx.english.isWord(key))) return true;
  return listVersionId !== null && tx.versions.hasKey(listVersionId, key);
}
