export const WORD_KINDS = ['answers', 'guesses'] as const;
export type WordKind = (typeof WORD_KINDS)[number];

export const IMPORT_MODES = ['merge', 'replace'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

export const ACCEPTS = ['dictionary', 'list', 'anything'] as const;
export type Accept = (typeof ACCEPTS)[number];

/** One word of one version of a list. */
export interface Entry {
  /**
   * From 0, without gaps. The answers that can be drawn come first, shortest first, so those of
   * one length are a range.
   */
  readonly position: number;
  readonly kind: WordKind;
  /** As written, with no tab or line break. */
  readonly text: string;
  /** Under the version's language. */
  readonly key: string;
  /** The order in which the words were given. */
  readonly sequence: number;
}

/**
 * Entries, one a line. A worker's reply is copied into the main thread in one go: a few hundred strings
 * take no time, where 300,000 objects would hold up every game.
 */
export type Page = string;

/** As many rows as can be read or written without keeping a player waiting. */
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

/** The words of each kind as they were written, in the order in which they were given. */
export function groupTextsByKind(pages: readonly Page[]): Record<WordKind, string[]> {
  const texts: Record<WordKind, string[]> = { answers: [], guesses: [] };
  const entries = pages.flatMap(unpackEntries).sort((a, b) => a.sequence - b.sequence);
  for (const { kind, text } of entries) texts[kind].push(text);
  return texts;
}
