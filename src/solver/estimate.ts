// Rates guesses at positions that are too large to search. A guess splits the candidates into
// groups that get the same marks, and smaller groups are better.
import { sampleEvenly } from './lexicon.js';
import type { Position } from './position.js';

/** Each round tries the guesses on a larger sample of the candidates, and keeps the best. */
const ROUNDS = [
  { sample: 96, survivors: 150 },
  { sample: 2000, survivors: 5 },
];
const FIRST_ROUND_SIZE = { candidates: 1000, others: 7000 };

export interface ValuedGuess {
  readonly guess: number;
  /** How many guesses a game takes on average from here, this one included. */
  readonly expected: number;
}

/** The sizes of the groups that a guess leaves unsolved. `tally` is zeroed scratch space. */
function groupSizes(
  { finder }: Position,
  guess: number,
  answers: Int32Array,
  tally: Int32Array,
): number[] {
  const patterns = finder.findAll(guess, answers);
  for (const pattern of patterns) tally[pattern] = (tally[pattern] ?? 0) + 1;
  tally[finder.win] = 0;
  const sizes: number[] = [];
  for (const pattern of patterns) {
    if (tally[pattern]) sizes.push(tally[pattern]);
    tally[pattern] = 0;
  }
  return sizes;
}

function sum(sizes: readonly number[], value: (size: number) => number): number {
  return sizes.reduce((total, size) => total + value(size), 0);
}

/** Returns the few guesses that tell the most about samples of the candidates. */
export function shortlistGuesses(position: Position, guesses: Int32Array): number[] {
  const { candidates, finder } = position;
  const tally = new Int32Array(finder.patternCount);
  let contenders = [
    ...new Set([
      ...sampleEvenly(candidates, FIRST_ROUND_SIZE.candidates),
      ...sampleEvenly(guesses, FIRST_ROUND_SIZE.others),
    ]),
  ];
  for (const { sample, survivors } of ROUNDS) {
    const answers = sampleEvenly(candidates, sample);
    contenders = contenders
      .map((guess) => {
        const sizes = groupSizes(position, guess, answers, tally);
        // This is the entropy that remains after the guess, summed over the sample.
        const uncertainty = sum(sizes, (size) => size * Math.log(size));
        return { guess, uncertainty, unsolved: sum(sizes, (size) => size) };
      })
      .sort((a, b) => a.uncertainty - b.uncertainty || a.unsolved - b.unsolved)
      .slice(0, survivors)
      .map(({ guess }) => guess);
  }
  return contenders;
}

/** Solving a group is assumed to take `lowerBound` guesses, plus some multiple of `excess`. */
const lowerBound = (size: number): number => 2 * size - 1;
const excess = (size: number): number => size * Math.log(size) ** 2;

/**
 * Estimates each guess's average. Only results of the same call can be compared. Pass a good guess
 * first: it sets the multiple of `excess`, so that the formula gives the whole position the same
 * cost as that guess. A guess that tells nothing then comes out as exactly one wasted turn.
 */
export function estimate(position: Position, guesses: readonly number[]): ValuedGuess[] {
  const { candidates, finder } = position;
  const size = candidates.length;
  const tally = new Int32Array(finder.patternCount);
  let multiple: number | undefined;
  return guesses.map((guess) => {
    const sizes = groupSizes(position, guess, candidates, tally);
    const [least, over] = [size + sum(sizes, lowerBound), sum(sizes, excess)];
    multiple ??= (least - lowerBound(size)) / Math.max(1, excess(size) - over);
    return { guess, expected: (least + multiple * over) / size };
  });
}
