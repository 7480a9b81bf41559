// Compares the words that an admin has given with those that a list has.
import { parseWord } from '../../engine/language/letters.js';
import type { Reading } from '../import/reading.js';

export type MeaningCounts = Readonly<Record<'added' | 'updated' | 'removed', number>>;

/** How many words an edit affected. Spellings that the language takes for one word count once. */
export interface EditCounts {
  readonly added: number;
  readonly removed: number;
  /** Words to add that the list already had, or words to remove that it did not have. */
  readonly needless: number;
  /** Entries that cannot be played, such as those with digits. */
  readonly skipped: number;
  /** Set for an import that has read meanings. */
  readonly meanings?: MeaningCounts | undefined;
}

export const NOTHING_EDITED: EditCounts = { added: 0, removed: 0, needless: 0, skipped: 0 };

/** A list can keep a text that its present language cannot parse. That text is its own key. */
export function toKey(text: string, language: string): string {
  return parseWord(text, language)?.key ?? text;
}

/** A capital I is left as it is, because in Turkish it is not the capital of i. */
function foldCase(text: string): string {
  return text.replace(/[^I]+/g, (run) => run.toLowerCase());
}

/**
 * Finds the spellings to store, of the words that were read. `listed` has the list's words of that
 * kind. Unless they are being replaced, it needs only those that share a key with a word that was read.
 */
export function compareWords(
  listed: readonly string[],
  { words, twins, report }: Reading,
  language: string,
  { replaces = false } = {},
): { fresh: string[]; tally: EditCounts } {
  const had = new Set(listed.map((text) => toKey(text, language)));
  const shared = words.filter((text) => had.has(toKey(text, language))).length;
  const spellings = new Set(replaces ? [] : listed.map(foldCase));
  return {
    fresh: [...words, ...twins].filter((text) => !spellings.has(foldCase(text))),
    tally: {
      added: words.length - shared,
      removed: replaces ? had.size - shared : 0,
      needless: shared,
      skipped: report.skippedCount,
    },
  };
}
