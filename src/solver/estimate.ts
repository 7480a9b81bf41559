// Values guesses without searching, for positions too large to search: by the sizes of their groups.
import { spread } from './lexicon.js';
import type { Position } from './position.js';

/** Each round marks the survivors against a larger sample of the candidates. */
const ROUNDS = [
  { sample: 96, survivors: 150 },
  { sample: 2000, survivors: 5 },
];
const ENTRANTS = { candidates: 1000, others: 7000 };

export interface Valued {
  readonly guess: number;
  /** The guesses that a game takes on average from here, this one included. */
  readonly expected: number;
}

/** The sizes of the groups that a guess leaves unsolved. `tally` is all zeros, before and after. */
function groupSizes(
  { marker }: Position,
  guess: number,
  answers: Int32Array,
  tally: Int32Array,
): number[] {
  const patterns = marker.mark(guess, answers);
  for (const pattern of patterns) tally[pattern] = (tally[pattern] ?? 0) + 1;
  tally[marker.win] = 0;
  const sizes: number[] = [];
  for (const pattern of patterns) {
    if (tally[pattern]) sizes.push(tally[pattern]);
    tally[pattern] = 0;
  }
  return sizes;
}

function sum(sizes: readonly number[], valueOf: (size: number) => number): number {
  return sizes.reduce((total, size) => total + valueOf(size), 0);
}

/** What a guess leaves unknown, in nats summed over the candidates. */
function uncertaintyOf(sizes: readonly number[]): number {
  return sum(sizes, (size) => size * Math.log(size));
}

/** The guesses that tell most about samples of the candidates. */
export function screen(position: Position, guesses: Int32Array): number[] {
  const { candidates, marker } = position;
  const tally = new Int32Array(marker.patternCount);
  let field = [
    ...new Set([...spread(candidates, ENTRANTS.candidates), ...spread(guesses, ENTRANTS.others)]),
  ];
  for (const { sample, survivors } of ROUNDS) {
    const answers = spread(candidates, sample);
    field = field
      .map((guess) => {
        const sizes = groupSizes(position, guess, answers, tally);
        return { guess, uncertainty: uncertaintyOf(sizes), unsolved: sum(sizes, (size) => size) };
      })
      .sort((a, b) => a.uncertainty - b.uncertainty || a.unsolved - b.unsolved)
      .slice(0, survivors)
      .map(({ guess }) => guess);
  }
  return field;
}

/** A group is taken to cost its lower bound, plus some multiple of its `excess`. */
const lowerBound = (size: number): number => 2 * size - 1;
const excess = (size: number): number => size * Math.log(size) ** 2;

/**
 * Values of one call can be compared. The first guess should be a good one: the multiple is chosen
 * so that the position costs what that guess does, and so a guess that tells nothing wastes a turn.
 */
export function estimate(position: Position, guesses: readonly number[]): Valued[] {
  const { candidates, marker } = position;
  const size = candidates.length;
  const tally = new Int32Array(marker.patternCount);
  let multiple: number | undefined;
  return guesses.map((guess) => {
    const sizes = groupSizes(position, guess, candidates, tally);
    const [least, over] = [size + sum(sizes, lowerBound), sum(sizes, excess)];
    multiple ??= (least - lowerBound(size)) / Math.max(1, excess(size) - over);
    return { guess, expected: (least + multiple * over) / size };
  });
}
