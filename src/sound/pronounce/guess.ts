// Guesses a pronunciation from a spelling, by a beam search through the n-grams. A pair is a letter
// with the phonemes that it stands for, and a path chooses one pair for each letter so far.
import {
  bisect,
  COST_STEP,
  LETTER_A,
  type Ngrams,
  stringAt,
  WORD_END,
  WORD_START,
} from '../model/model.js';
import type { Reading } from '../sounds.js';

const BEAM_WIDTH = 24;
/** A path that costs this much more than the best one is dropped. */
const BEAM_DEPTH = 11;
const MAX_READINGS = 8;

interface Path {
  /** The n-gram node for the path's latest pairs. */
  readonly context: number;
  readonly cost: number;
  readonly phonemes: string;
}

/** One more pair for a path. It becomes a path only if it is among the best. */
interface Step {
  readonly from: Path;
  readonly node: number;
  /** The context in which the node was found. */
  readonly parent: number;
  readonly cost: number;
}

interface Guess {
  readonly readings: readonly Reading[];
  /** The best reading's cost per letter, which is high for a spelling unlike English. */
  readonly oddness: number;
}

/** Returns the node's first child whose pair is `wanted` or later. */
function findChild({ firstChild, pair }: Ngrams, node: number, wanted: number): number {
  const end = firstChild[node + 1] ?? 0;
  return bisect(firstChild[node] ?? 0, end, (child) => (pair[child] ?? 0) < wanted);
}

/**
 * Extends each path by each pair from `low` up to `high`, cheapest first. A pair is priced in the
 * longest context that had it in training, and backing off to a shorter context adds to the cost.
 */
function listSteps(ngrams: Ngrams, paths: readonly Path[], low: number, high: number): Step[] {
  const steps: Step[] = [];
  const pricedFor: Path[] = [];
  let limit = Infinity;
  for (const from of paths) {
    let { context: parent, cost: base } = from;
    while (base < limit) {
      const end = ngrams.firstChild[parent + 1] ?? 0;
      for (let node = findChild(ngrams, parent, low); node < end; node++) {
        const pair = ngrams.pair[node] ?? 0;
        if (pair >= high) break;
        if (pricedFor[pair - low] === from) continue;
        pricedFor[pair - low] = from;
        const cost = base + COST_STEP * (ngrams.cost[node] ?? 0);
        if (cost < limit) steps.push({ from, node, parent, cost });
        limit = Math.min(limit, cost + BEAM_DEPTH);
      }
      if (parent === 0) break;
      base += COST_STEP * (ngrams.backoff[parent] ?? 0);
      parent = ngrams.shorter[parent] ?? 0;
    }
  }
  return steps.filter(({ cost }) => cost < limit).sort((a, b) => a.cost - b.cost);
}

function takeStep(ngrams: Ngrams, { from, node, parent, cost }: Step): Path {
  const pair = ngrams.pair[node] ?? 0;
  const isContext = node < ngrams.shorter.length;
  return {
    context: isContext ? node : findChild(ngrams, ngrams.shorter[parent] ?? 0, pair),
    cost,
    phonemes: from.phonemes + stringAt(ngrams.pairPhonemes, ngrams.firstPairPhoneme, pair),
  };
}

/** Returns the likeliest readings of letters a to z, best first and without stress. */
export function guessReadings(ngrams: Ngrams, letters: string, width = BEAM_WIDTH): Guess {
  let paths: Path[] = [{ context: findChild(ngrams, 0, WORD_START), cost: 0, phonemes: '' }];
  for (const letter of letters) {
    const place = letter.charCodeAt(0) - LETTER_A;
    paths = listSteps(ngrams, paths, ngrams.firstPair[place] ?? 0, ngrams.firstPair[place + 1] ?? 0)
      .slice(0, width)
      .map((step) => takeStep(ngrams, step));
  }

  // Paths that share out the same sounds among the letters differently are one reading.
  const ends = listSteps(ngrams, paths, WORD_END, WORD_END + 1);
  const least = ends[0]?.cost ?? 0;
  const odds = new Map<string, number>();
  for (const { from, cost } of ends) {
    odds.set(from.phonemes, (odds.get(from.phonemes) ?? 0) + Math.exp(least - cost));
  }
  odds.delete('');
  const best = Math.max(...odds.values());
  const readings = [...odds]
    .map(([phonemes, chance]) => ({ phonemes, cost: Math.log(best / chance) }))
    .sort((a, b) => a.cost - b.cost);
  return { readings: readings.slice(0, MAX_READINGS), oddness: least / (letters.length + 1) };
}
