// Fits the weights by gradient descent. It minimises a softmax loss, so that the word that was
// meant ranks high among each query's candidates.
import { sum } from '../../../src/engine/sum.js';
import { blend } from '../../../src/sound/match/scoring.js';
import type { Term } from '../../../src/sound/phrases/hearing.js';

const STEPS = 150;
const STEP_SIZE = 0.06;
/** How strongly each weight is pulled back to where it started. */
const PULL_TO_START = 2;
const TINY = 1e-4;
/** An example counts for half if what was meant has this share of the odds. */
const HOPELESS = 0.002;

/** One part of a candidate's cost: its value at the starting weights, and its slope for each. */
export interface Linear {
  readonly value: number;
  readonly slopes: { readonly weight: number; readonly slope: number }[];
}

interface Candidate {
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

/** How one weight may move from where it started. */
interface Restraint {
  /** Its shift never goes below this. */
  readonly floor: number;
  /** How strongly it is pulled back. */
  readonly pull: number;
}

/** Finds how far to shift each weight, with the Adam optimiser. `addLoss` adds the loss's slopes. */
function descend(
  restraints: readonly Restraint[],
  addLoss: (gradient: Float64Array, shifts: Float64Array) => void,
): Float64Array {
  const shifts = new Float64Array(restraints.length);
  const means = new Float64Array(restraints.length);
  const squares = new Float64Array(restraints.length);
  for (let step = 1; step <= STEPS; step++) {
    const gradient = shifts.map((shift, weight) => (restraints[weight]?.pull ?? 0) * shift);
    addLoss(gradient, shifts);
    gradient.forEach((slope, weight) => {
      const mean = (means[weight] = 0.8 * (means[weight] ?? 0) + 0.2 * slope);
      const square = (squares[weight] = 0.95 * (squares[weight] ?? 0) + 0.05 * slope ** 2);
      const move = (STEP_SIZE * (1 - step / STEPS) * mean) / (Math.sqrt(square) + 1e-9);
      shifts[weight] = Math.max(
        restraints[weight]?.floor ?? -Infinity,
        (shifts[weight] ?? 0) - move,
      );
    });
  }
  return shifts;
}

/** Fits the ranking of misspellings. No shift goes below its floor. */
export function findBestShifts(
  examples: readonly Example[],
  floors: readonly number[],
): Float64Array {
  const restraints = floors.map((floor) => ({ floor, pull: PULL_TO_START }));
  return descend(restraints, (gradient, shifts) => {
    for (const example of examples) addGradient(gradient, example, shifts);
  });
}

/** A candidate whose whole cost is linear in the weights. `value` is its cost at the starting weights. */
export interface LinearCandidate {
  readonly isMeant: boolean;
  readonly value: number;
  readonly terms: readonly Term[];
}

/** The name in every term of these examples, in order, with repeats. */
export function termNames(
  examples: readonly (readonly Pick<LinearCandidate, 'terms'>[])[],
): string[] {
  return examples.flat().flatMap(({ terms }) => terms.map(([name]) => name));
}

/**
 * Fits a ranking whose costs are linear, and gives the shift of each weight that a term names. Each
 * example is one query's candidates, and has one that was meant. An example that no weights could get
 * right counts for little, as it is probably mislabelled.
 */
export function fitLinear(
  examples: readonly (readonly LinearCandidate[])[],
  pullOn: (name: string) => number,
  hopeless = HOPELESS,
): Map<string, number> {
  const names = [...new Set(termNames(examples))];
  const places = new Map(names.map((name, place) => [name, place]));
  const numbered = examples.map((candidates) =>
    candidates.map(({ isMeant, value, terms }) => ({
      isMeant,
      value,
      slopes: terms.map(([name, slope]) => ({ weight: places.get(name) ?? 0, slope })),
    })),
  );
  const restraints = names.map((name) => ({ floor: -Infinity, pull: pullOn(name) }));
  const fitted = descend(restraints, (gradient, shifts) => {
    for (const candidates of numbered) {
      const odds = candidates.map((candidate) => Math.exp(-valueAt(candidate, shifts)));
      const all = sum(odds);
      const meant = sum(odds.filter((_, index) => candidates[index]?.isMeant));
      const trust = meant / (meant + hopeless * all);
      candidates.forEach((candidate, index) => {
        const own = odds[index] ?? 0;
        const scale = trust * ((candidate.isMeant ? own / meant : 0) - own / all);
        if (Math.abs(scale) >= TINY) addSlopes(gradient, candidate, scale);
      });
    }
  });
  return new Map(names.map((name, place) => [name, fitted[place] ?? 0]));
}
