// Trains an n-gram model of letter-sound pairs, with modified Kneser-Ney smoothing.
import { COST_STEP, type Ngrams, WORD_END, WORD_START } from '../../../src/sound/model/model.js';
import { readPair } from './align.js';
import { packStrings, startOffsets } from './arrays.js';

const ORDER = 6;
/** WORD_START and WORD_END take the first two pair numbers. */
const MARKERS = 2;

/** A trie of runs of pairs, numbered by length, parent and pair so that children are adjacent. */
interface Tree {
  readonly pair: number[];
  readonly parent: number[];
  readonly shorter: number[];
  readonly count: number[];
  /** The first node of each length from 1, and the end of the last. */
  readonly levels: number[];
}

/** Builds the trie one length at a time, by sorting all the places in the text by their runs. */
function countRuns(text: readonly number[], pairCount: number): Tree {
  const tree: Tree = { pair: [0], parent: [0], shorter: [0], count: [0], levels: [1] };
  /** The places at which the runs of each node of the last level start. */
  let places = Int32Array.from(text.keys());
  let nodeAt = new Int32Array(text.length + 1);
  for (let length = 1; length <= ORDER; length++) {
    // A key packs the shorter run's node, the next pair and the place into one sortable number.
    const keys = Float64Array.from(
      places.filter((place) => length === 1 || text[place + length - 2] !== WORD_END),
    )
      .map(
        (at) => ((nodeAt[at] ?? 0) * pairCount + (text[at + length - 1] ?? 0)) * text.length + at,
      )
      .sort();
    const longerAt = new Int32Array(text.length + 1);
    places = new Int32Array(keys.length);
    let previous = -1;
    keys.forEach((key, rank) => {
      const run = Math.floor(key / text.length);
      const place = (places[rank] = key - run * text.length);
      if (run !== previous) {
        tree.pair.push(run % pairCount);
        tree.parent.push(nodeAt[place] ?? 0);
        tree.shorter.push(nodeAt[place + 1] ?? 0);
        tree.count.push(0);
      }
      previous = run;
      const node = (longerAt[place] = tree.pair.length - 1);
      // Other runs count the different pairs that come before them, not their own occurrences.
      if (length === ORDER || text[place] === WORD_START) increase(tree.count, node, 1);
    });
    nodeAt = longerAt;
    tree.levels.push(tree.pair.length);
  }
  for (const node of tree.shorter) increase(tree.count, node, 1);
  return tree;
}

function increase(values: number[] | Float64Array, place: number, amount: number): void {
  values[place] = (values[place] ?? 0) + amount;
}

/**
 * Returns Kneser-Ney's discount for a count of 1, 2, or more, from how many runs have each count.
 */
function createDiscount(counts: readonly number[]): (count: number) => number {
  const having = [0, 1, 2, 3, 4].map((count) => counts.filter((other) => other === count).length);
  const runsWith = (count: number): number => Math.max(1, having[count] ?? 0);
  const scale = runsWith(1) / (runsWith(1) + 2 * runsWith(2));
  return (count) => {
    const capped = Math.min(3, count);
    return Math.max(0.1, capped - ((capped + 1) * scale * runsWith(capped + 1)) / runsWith(capped));
  };
}

/** Gives each run's probability, and the probability that each context leaves for backing off. */
function smooth(tree: Tree, pairCount: number): { chance: Float64Array; spare: Float64Array } {
  const total = new Float64Array(tree.pair.length);
  const spare = new Float64Array(tree.pair.length);
  const chance = new Float64Array(tree.pair.length).fill(1 / pairCount);
  for (let level = 0; level < ORDER; level++) {
    const [start = 0, end = 0] = tree.levels.slice(level);
    const counts = tree.count.slice(start, end);
    const discount = createDiscount(counts);
    counts.forEach((count, place) => {
      increase(total, tree.parent[start + place] ?? 0, count);
    });
    counts.forEach((count, place) => {
      const parent = tree.parent[start + place] ?? 0;
      increase(spare, parent, discount(count) / (total[parent] ?? 1));
    });
    counts.forEach((count, place) => {
      const node = start + place;
      const parent = tree.parent[node] ?? 0;
      const fallback = (spare[parent] ?? 0) * (chance[tree.shorter[node] ?? 0] ?? 0);
      chance[node] = (count - discount(count)) / (total[parent] ?? 1) + fallback;
    });
  }
  return { chance, spare };
}

function toCosts(chances: Float64Array): Uint8Array {
  const steps = chances.map((chance) => (chance > 0 ? -Math.log(chance) / COST_STEP : 0));
  return new Uint8Array(new Uint8ClampedArray(steps));
}

export function trainNgrams(aligned: readonly (readonly number[])[]): Ngrams {
  const used = [...new Set(aligned.flat())].sort((a, b) => a - b);
  const numbers = new Map(used.map((pair, place) => [pair, place + MARKERS]));
  const text: number[] = [];
  for (const pairs of aligned) {
    text.push(WORD_START, ...pairs.map((pair) => numbers.get(pair) ?? 0), WORD_END);
  }
  const tree = countRuns(text, used.length + MARKERS);
  const { chance, spare } = smooth(tree, used.length + MARKERS);

  const contexts = tree.levels[ORDER - 1] ?? 0;
  const children = new Array<number>(contexts).fill(0);
  for (const parent of tree.parent.slice(1)) increase(children, parent, 1);
  const pairs = used.map(readPair);
  const perLetter = new Array<number>(26).fill(0);
  for (const { letter } of pairs) increase(perLetter, letter, 1);
  const [pairPhonemes, firstPairPhoneme] = packStrings(['', '', ...pairs.map((p) => p.phonemes)]);
  return {
    firstPair: startOffsets(perLetter, MARKERS),
    pairPhonemes,
    firstPairPhoneme,
    pair: Uint16Array.from(tree.pair),
    cost: toCosts(chance),
    firstChild: startOffsets(children, 1),
    shorter: Uint32Array.from(tree.shorter.slice(0, contexts)),
    backoff: toCosts(spare.subarray(0, contexts)),
  };
}
