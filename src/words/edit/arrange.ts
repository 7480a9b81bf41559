import type { MeaningsByKind, Page, TextsByKind, WordCounts } from '../entries.js';
import { blockNumber, NEVER_DRAWN, packEntries, PAGE_SIZE } from '../entries.js';
import { addWords } from './revise.js';

/** All the words of a version that shares none with another. */
export interface Rewrite {
  readonly pages: readonly Page[];
  readonly counts: WordCounts;
}

const NO_WORDS: WordCounts = {
  lengths: new Array<number>(NEVER_DRAWN).fill(0),
  guesses: 0,
  size: 0,
  letterCounts: {},
  nextSequence: 0,
};

/** Lays out the words of a new word set. */
export function arrangeWords(
  texts: TextsByKind,
  language: string,
  meanings?: MeaningsByKind,
): Rewrite {
  const { added, counts } = addWords(NO_WORDS, [], texts, language, meanings);
  const positions = Int32Array.from(added, ({ position }) => position).sort();
  // Sorting each block by key makes a page quick to insert, as it fills one part of the index.
  const sorted = added.toSorted(
    (a, b) => blockNumber(a) - blockNumber(b) || (a.key < b.key ? -1 : 1),
  );
  const pages: Page[] = [];
  for (let start = 0; start < sorted.length; start += PAGE_SIZE) {
    const page = sorted
      .slice(start, start + PAGE_SIZE)
      .map((entry, index) => ({ ...entry, position: positions[start + index] as number }));
    pages.push(packEntries(page));
  }
  return { pages, counts };
}
