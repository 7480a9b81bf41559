import { MAX_LETTERS } from '../engine/language/letters.js';

export const WORD_KINDS = ['answers', 'guesses'] as const;
export type WordKind = (typeof WORD_KINDS)[number];

export const IMPORT_MODES = ['merge', 'replace'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

/** What a list accepts as a guess, besides its own words: dictionary words, nothing, or anything. */
export const ACCEPTS = ['dictionary', 'list', 'anything'] as const;
export type Accept = (typeof ACCEPTS)[number];

/** One word of a list. */
export interface Entry {
  /** The entry's place in its block: see `Block`. It can differ from one version to the next. */
  readonly position: number;
  readonly kind: WordKind;
  /** The word as written. It has no tab or line break. */
  readonly text: string;
  /** The word's letters under the rules of the list's language. Guesses are matched against it. */
  readonly key: string;
  /** The order in which the words were given. */
  readonly sequence: number;
  /** What the word means, if an import has said. It has no tab or line break. */
  readonly meaning: string | null;
}

/** What is known of a version's words without reading them. An edit updates it. */
export interface WordCounts {
  /** How many answers can be drawn of each length. The index is the length. */
  readonly lengths: readonly number[];
  /** How many different extra guesses there are. */
  readonly guesses: number;
  /** The number of entries of both kinds, including second spellings. */
  readonly size: number;
  /** How often each letter occurs in the answers that can be drawn. The keyboard follows from it. */
  readonly letterCounts: Readonly<Record<string, number>>;
  /** The `sequence` for the next word that is added. */
  readonly nextSequence: number;
}

/**
 * A run of positions with no gap. The answers of each length have a block, so that a random answer
 * is found by a random position. One more block holds every entry that is never drawn.
 */
interface Block {
  readonly start: number;
  readonly size: number;
}

/** A block starts at its number times this, which is more than a list may hold. */
export const BLOCK_SPAN = 1_000_000;
/** The number of the last block. The number of any other block is the length of its answers. */
export const NEVER_DRAWN = MAX_LETTERS + 1;

/** Returns a version's blocks, indexed by their numbers. */
export function listBlocks({ lengths, size }: WordCounts): Block[] {
  const neverDrawn = lengths.reduce((left, count) => left - count, size);
  return [...lengths, neverDrawn].map((size, block) => ({ start: block * BLOCK_SPAN, size }));
}

export function blockNumber({ position }: Pick<Entry, 'position'>): number {
  return Math.floor(position / BLOCK_SPAN);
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
    .map(({ position, kind, text, key, sequence, meaning }) =>
      [position, kind, text, key, sequence, meaning ?? ''].join('\t'),
    )
    .join('\n');
}

export function unpackEntries(page: Page): Entry[] {
  return page.split('\n').map((line) => {
    const [position, kind, text = '', key = '', sequence, meaning] = line.split('\t');
    return {
      position: Number(position),
      kind: kind as WordKind,
      text,
      key,
      sequence: Number(sequence),
      meaning: meaning || null,
    };
  });
}

/** Words as they were written, in the order in which they were given. */
export type TextsByKind = Readonly<Record<WordKind, readonly string[]>>;

/** The meaning of each word that has one, by the word as it is written. */
export type Meanings = ReadonlyMap<string, string>;
export type MeaningsByKind = Readonly<Record<WordKind, Meanings>>;

export function groupMeaningsByKind(entries: readonly Entry[]): MeaningsByKind {
  const meanings = { answers: new Map<string, string>(), guesses: new Map<string, string>() };
  for (const { kind, text, meaning } of entries) if (meaning) meanings[kind].set(text, meaning);
  return meanings;
}

export function groupTextsByKind(entries: readonly Entry[]): TextsByKind {
  const texts: Record<WordKind, string[]> = { answers: [], guesses: [] };
  for (const { kind, text } of entries.toSorted((a, b) => a.sequence - b.sequence))
    texts[kind].push(text);
  return texts;
}
