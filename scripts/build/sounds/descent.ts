// Fits the weights by gradient descent. It minimises a softmax loss, so that the word that was
// meant ranks high among each query's candidates.
import { blend } from '../../../src/sound/match/scoring.js';

const STEPS = 150;
const STEP_SIZE = 0.06;
/** How strongly each weight is pulled back to where it started. */
const PULL_TO_START = 2;
const TINY = 1e-4;

/** One part of a candidate's cost: its value at the starting weights, and its slope for each. */
export interface Linear {
  readonly value: number;
  readonly slopes: { readonly weight: number; readonly slope: number }[];
}

export interface Candidate {
  readonly isMeant: boolean;
  readonly sound: Linear;
  readonly spelling: Linear;
  readonly prior: Linear;
}

export interface Example {
  readonly importance: number;
  readonly candidates: readonly Candidate[];
}

function valueAt({ value, slopes }: Linear, shifts: Float64Array): number {
  for (const { weight, slope } of slopes) value += slope * (shifts[weight] ?? 0);
  return value;
}

function addSlopes(gradient: Float64Array, { slopes }: Linear, scale: number): void {
  for (const { weight, slope } of slopes)
    gradient[weight] = (gradient[weight] ?? 0) + scale * slope;
}

function addGradient(gradient: Float64Array, example: Example, shifts: Float64Array): void {
  let all = 0;
  let meant = 0;
  const scored = example.candidates.map((candidate) => {
    const sound = valueAt(candidate.sound, shifts);
    const spelling = valueAt(candidate.spelling, shifts);
    const cost = blend(sound, spelling);
    const odds = Math.exp(-cost - valueAt(candidate.prior, shifts));
    all += odds;
    if (candidate.isMeant) meant += odds;
    return { candidate, sound, spelling, cost, odds };
  });
  for (const { candidate, sound, spelling, cost, odds } of scored) {
    const scale = example.importance * ((candidate.isMeant ? odds / meant : 0) - odds / all);
    if (Math.abs(scale) < TINY) continue;
    const slopeTo = (distance: number): number => (scale * (distance - cost)) / TINY;
    addSlopes(gradient, candidate.sound, slopeTo(blend(sound + TINY, spelling)));
    addSlopes(gradient, candidate.spelling, slopeTo(blend(sound, spelling + TINY)));
    addSlopes(gradient, candidate.prior, scale);
  }
}

/** Finds how far to shift each weight, with the Adam optimiser. No shift goes below its floor. */
export function findBestShifts(
  examples: readonly Example[],
  floors: readonly number[],
): Float64Array {
  const shifts = new Float64Array(floors.length);
  const means = new Float64Array(floors.length);
  const squares = new Float64Array(floors.length);
  for (let step = 1; step <= STEPS; step++) {
    const gradient = shifts.map((shift) => PULL_TO_START * shift);
    for (const example of examples) addGradient(gradient, example, shifts);
    gradient.forEach((slope, weight) => {
      const mean = (means[weight] = 0.8 * (means[weight] ?? 0) + 0.2 * slope);
      const square = (squares[weight] = 0.95 * (squares[weight] ?? 0) + 0.05 * slope ** 2);
      const move = (STEP_SIZE * (1 - step / STEPS) * mean) / (Math.sqrt(square) + 1e-9);
      shifts[weight] = Math.max(floors[weight] ?? -Infinity, (shifts[weight] ?? 0) - move);
    });
  }
  return shifts;
}
