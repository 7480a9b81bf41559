export const WORD_KINDS = ['answers', 'guesses'] as const;
export type WordKind = (typeof WORD_KINDS)[number];

export const IMPORT_MODES = ['merge', 'replace'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

/** What a list accepts as a guess, besides its own words: English words, nothing, or anything. */
export const ACCEPTS = ['dictionary', 'list', 'anything'] as const;
export type Accept = (typeof ACCEPTS)[number];

/** One word of one version of a list. */
export interface Entry {
  /**
   * Positions run from 0 without gaps. The answers that can be drawn come first, shortest first,
   * so the answers of one length are a range.
   */
  readonly position: number;
  readonly kind: WordKind;
  /** The word as written. It has no tab or line break. */
  readonly text: string;
  /** The word's letters under the rules of the list's language. Guesses are matched against it. */
  readonly key: string;
  /** The order in which the words were given. */
  readonly sequence: number;
}

/**
 * Up to `PAGE_SIZE` entries, one a line. A worker's reply is copied to the main thread all at once:
 * a few hundred strings take no time, but 300,000 objects would hold up every game.
 */
export type Page = string;

/** This many rows can be read or written without keeping a player waiting. */
export const PAGE_SIZE = 500;

export function packEntries(entries: readonly Entry[]): Page {
  return entries
    .map(({ position, kind, text, key, sequence }) =>
      [position, kind, text, key, sequence].join('\t'),
    )
    .join('\n');
}

export function unpackEntries(page: Page): Entry[] {
  return page.split('\n').map((line) => {
    const [position, kind, text = '', key = '', sequence] = line.split('\t');
    return {
      position: Number(position),
      kind: kind as WordKind,
      text,
      key,
      sequence: Number(sequence),
    };
  });
}

/** Returns the words of each kind as they were written, in the order in which they were given. */
export function groupTextsByKind(pages: readonly Page[]): Record<WordKind, string[]> {
  const texts: Record<WordKind, string[]> = { answers: [], guesses: [] };
  const entries = pages.flatMap(unpackEntries).sort((a, b) => a.sequence - b.sequence);
  for (const { kind, text } of entries) texts[kind].push(text);
  return texts;
}
