import type { Word } from '../../../engine/language/letters.js';
import type { Transaction } from '../../core/app.js';
import type { Puzzle } from '../../core/records/puzzles.js';

/** The meaning that a server's list gives a word. Of several spellings, the word's own wins. */
export async function findListedMeaning(
  tx: Transaction,
  { listVersionId }: Pick<Puzzle, 'listVersionId'>,
  { text, key }: Pick<Word, 'text' | 'key'>,
): Promise<string | null> {
  const version = listVersionId === null ? undefined : await tx.versions.find(listVersionId);
  const entries = version ? await tx.entries.withKeys(version, [key]) : [];
  const defined = entries.filter(({ meaning }) => meaning !== null);
  const own = defined.find((entry) => entry.text.toLowerCase() === text.toLowerCase());
  return (own ?? defined[0])?.meaning ?? null;
}
