// Values guesses without searching, for positions too large to search: by the sizes of their groups.
import { sampleEvenly } from './lexicon.js';
import type { Position } from './position.js';

/** Each round marks the survivors against a larger sample of the candidates. */
const ROUNDS = [
  { sample: 96, survivors: 150 },
  { sample: 2000, survivors: 5 },
];
const FIRST_ROUND_SIZE = { candidates: 1000, others: 7000 };

export interface ValuedGuess {
  readonly guess: number;
  /** The guesses that a game takes on average from here, this one included. */
  readonly expected: number;
}

/** The sizes of the groups that a guess leaves unsolved. `tally` is all zeros, before and after. */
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

/** What a guess leaves unknown, in nats summed over the candidates. */
function measureUncertainty(sizes: readonly number[]): number {
  return sum(sizes, (size) => size * Math.log(size));
}

/** The guesses that tell most about samples of the candidates. */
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
        return {
          guess,
          uncertainty: measureUncertainty(sizes),
          unsolved: sum(sizes, (size) => size),
        };
      })
      .sort((a, b) => a.uncertainty - b.uncertainty || a.unsolved - b.unsolved)
      .slice(0, survivors)
      .map(({ guess }) => guess);
  }
  return contenders;
}

/** A group is taken to cost its lower bound, plus some multiple of its `excess`. */
const lowerBound = (size: number): number => 2 * size - 1;
const excess = (size: number): number => size * Math.log(size) ** 2;

/**
 * Values of one call can be compared. The first guess should be a good one: the multiple is chosen
 * so that the position costs what that guess does, and so a guess that tells nothing wastes a turn.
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
