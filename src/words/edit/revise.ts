// Adds and removes a few words of a list, without reading or moving the rest.
import { MAX_LETTERS, MIN_LETTERS, parseWord } from '../../engine/language/letters.js';
import type { Entry, MeaningsByKind, TextsByKind, WordCounts } from '../entries.js';
import { BLOCK_SPAN, blockNumber, listBlocks, NEVER_DRAWN, WORD_KINDS } from '../entries.js';

/**
 * A list in Chinese has thousands of letters, far too many for a keyboard. Only this many are
 * counted, in Unicode's order, which puts the scripts that have alphabets first.
 */
const MAX_COUNTED_LETTERS = 500;

/** How a version differs from the one that it was made from. */
export interface Revision {
  /** The positions whose entries go. A moved entry is removed here, and added again. */
  readonly removed: readonly number[];
  readonly added: readonly Entry[];
  readonly counts: WordCounts;
}

function adjustLetterCounts(
  { letterCounts }: WordCounts,
  changes: ReadonlyMap<string, number>,
): WordCounts['letterCounts'] {
  const letters = [...new Set([...Object.keys(letterCounts), ...changes.keys()])].sort();
  return Object.fromEntries(
    letters
      .map((letter) => [letter, (letterCounts[letter] ?? 0) + (changes.get(letter) ?? 0)] as const)
      .filter(([, count]) => count > 0)
      .slice(0, MAX_COUNTED_LETTERS),
  );
}

/**
 * Puts each text at the end of its block. `listed` must include the entries that share a key with
 * one. A second spelling is kept, as another language may tell the two apart, but it is neither
 * counted nor drawn.
 */
export function addWords(
  before: WordCounts,
  listed: readonly Entry[],
  texts: Partial<TextsByKind>,
  language: string,
  meanings?: MeaningsByKind,
): Revision {
  const sizes = listBlocks(before).map(({ size }) => size);
  const seen = { answers: new Set<string>(), guesses: new Set<string>() };
  for (const { kind, key } of listed) seen[kind].add(key);
  const guessesSeenBefore = seen.guesses.size;
  const letterChanges = new Map<string, number>();
  const added: Entry[] = [];

  for (const kind of WORD_KINDS) {
    for (const text of texts[kind] ?? []) {
      const { key = text, letters = [] } = parseWord(text, language) ?? {};
      const isPlayable = letters.length >= MIN_LETTERS && letters.length <= MAX_LETTERS;
      const isDrawn = kind === 'answers' && isPlayable && !seen.answers.has(key);
      seen[kind].add(key);
      for (const letter of isDrawn ? letters : [])
        letterChanges.set(letter, (letterChanges.get(letter) ?? 0) + 1);

      const block = isDrawn ? letters.length : NEVER_DRAWN;
      const index = sizes[block] ?? 0;
      sizes[block] = index + 1;
      const sequence = before.nextSequence + added.length;
      const meaning = meanings?.[kind].get(text) ?? null;
      added.push({
        position: block * BLOCK_SPAN + index,
        kind,
        text,
        key,
        sequence,
        meaning,
      });
    }
  }

  const counts = {
    lengths: sizes.slice(0, NEVER_DRAWN),
    guesses: before.guesses + seen.guesses.size - guessesSeenBefore,
    size: before.size + added.length,
    letterCounts: adjustLetterCounts(before, letterChanges),
    nextSequence: before.nextSequence + added.length,
  };
  return { removed: [], added, counts };
}

/** Adds to a revision the replacement of some entries, each by one at the same position. */
export function replaceEntries(
  { removed, added, counts }: Revision,
  entries: readonly Entry[],
): Revision {
  const positions = entries.map(({ position }) => position);
  return { removed: [...removed, ...positions], added: [...added, ...entries], counts };
}

/** The positions that the blocks lose from their ends, once these entries are removed. */
export function lastPositions(before: WordCounts, unwanted: readonly Entry[]): number[] {
  return listBlocks(before).flatMap(({ start, size }, block) =>
    unwanted
      .filter((entry) => blockNumber(entry) === block)
      .map((_, count) => start + size - 1 - count),
  );
}

/**
 * Removes entries, and moves the last ones of each block into the gaps. `unwanted` must include
 * every spelling of its words, and `last` has the entries at `lastPositions`.
 */
export function removeWords(
  before: WordCounts,
  unwanted: readonly Entry[],
  last: readonly Entry[],
  language: string,
): Revision {
  const freed = new Set(unwanted.map(({ position }) => position));
  const lost = new Set(last.map(({ position }) => position));
  // Each block has as many gaps as entries to move, so in order of position they pair up.
  const gaps = [...freed].filter((position) => !lost.has(position)).sort((a, b) => a - b);
  const moved = last
    .filter(({ position }) => !freed.has(position))
    .sort((a, b) => a.position - b.position)
    .map((entry, index) => ({ ...entry, position: gaps[index] as number }));

  const drawn = unwanted.filter((entry) => blockNumber(entry) !== NEVER_DRAWN);
  const letterChanges = new Map<string, number>();
  for (const letter of drawn.flatMap(({ text }) => parseWord(text, language)?.letters ?? []))
    letterChanges.set(letter, (letterChanges.get(letter) ?? 0) - 1);
  const guesses = unwanted.filter(({ kind }) => kind === 'guesses').map(({ key }) => key);

  const counts = {
    lengths: before.lengths.map(
      (count, length) => count - drawn.filter((entry) => blockNumber(entry) === length).length,
    ),
    guesses: before.guesses - new Set(guesses).size,
    size: before.size - unwanted.length,
    letterCounts: adjustLetterCounts(before, letterChanges),
    nextSequence: before.nextSequence,
  };
  return { removed: [...new Set([...freed, ...lost])], added: moved, counts };
}
