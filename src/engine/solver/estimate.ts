// Values guesses without searching, for positions too large to search: by the sizes of their groups.
import type { Position } from './position.js';

/** Each round marks the survivors against a larger sample of the candidates. */
const ROUNDS = [
  { sample: 96, survivors: 150 },
  { sample: 2000, survivors: 5 },
];
const ENTRANTS = { candidates: 1000, others: 7000 };
/** Makes the curve in `guessesFor` meet searched five-letter lists, at about 3.4 for 2,000 words. */
const CURVE = 0.4;

export interface Valued {
  readonly guess: number;
  /** The guesses that a game takes on average from here, this one included. */
  readonly expected: number;
}

/** At most `count` words from all through the list. The golden ratio avoids any period in it. */
function spread(words: Int32Array, count: number): Int32Array {
  if (words.length <= count) return words;
  const step = words.length / count;
  return new Int32Array(count).map((_, n) => {
    const [from, to] = [Math.floor(n * step), Math.floor((n + 1) * step)];
    return words[from + Math.floor(((n * 0.618034) % 1) * (to - from))] ?? 0;
  });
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

/** The lower bound, plus a term that grows as the group outruns what one guess can tell. */
function guessesFor(size: number, information: number): number {
  return 2 - 1 / size + CURVE * (Math.log(size) / information) ** 2;
}

/** In nats, and at least 1, so that the curve stays sane where no guess tells much. */
function informationOf(sizes: readonly number[], total: number): number {
  const left = sizes.reduce((sum, size) => sum + size * Math.log(size), 0) / total;
  return Math.max(1, Math.log(total) - left);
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
        return { guess, information: informationOf(sizes, answers.length), groups: sizes.length };
      })
      .sort((a, b) => b.information - a.information || b.groups - a.groups)
      .slice(0, survivors)
      .map(({ guess }) => guess);
  }
  return field;
}

/** Values of one call can be compared. The first guess should be a good one: it sets the curve. */
export function estimate(position: Position, guesses: readonly number[]): Valued[] {
  const { candidates, marker } = position;
  const tally = new Int32Array(marker.patternCount);
  let information: number | undefined;
  return guesses.map((guess) => {
    const sizes = groupSizes(position, guess, candidates, tally);
    const known = (information ??= informationOf(sizes, candidates.length));
    const total = sizes.reduce((sum, size) => sum + size * guessesFor(size, known), 0);
    return { guess, expected: 1 + total / candidates.length };
  });
}
