// Fits the ranking's weights to a folder of test sets, and writes data/sound-weights.json.
import { crc32 } from 'node:zlib';
import { lookUpSounds } from '../../../src/sound/lookup.js';
import { Ranker } from '../../../src/sound/match/ranking.js';
import {
  prior,
  type Score,
  SoundScorer,
  SpellingScorer,
} from '../../../src/sound/match/scoring.js';
import { STARTING_WEIGHTS, type Weights } from '../../../src/sound/model/weights.js';
import { pronounce } from '../../../src/sound/pronounce/pronounce.js';
import type { Pronounced } from '../../../src/sound/sounds.js';
import { readModel, SOUND_DATA } from '../../../src/words/builtin/sounds.js';
import { roundWeight, writeWeights } from '../fitting/weights.js';
import { type Example, findBestShifts, type Linear } from '../fitting/descent.js';
import { hitRates, readAskedSets, type Row } from '../fitting/test-sets.js';

const FOLDS = 3;
const CANDIDATES = 20;
/** How far a weight is moved to measure its effect. */
const NUDGE = 0.05;
/** The search needs every edit to cost something. */
const MIN_EDIT_COST = 0.2;
/** In a set of this size each row has an importance of 1. Rows of smaller sets count for more. */
const USUAL_ROWS = 1000;

type Part = keyof Weights;

/** All the weights in one list, so that a weight can be named by its index. */
const SLOTS = (Object.keys(STARTING_WEIGHTS) as Part[]).flatMap((part) =>
  Object.entries(STARTING_WEIGHTS[part]).map(([name, start]) => ({ part, name, start })),
);
const FLOORS = SLOTS.map(({ part, start }) =>
  part !== 'prior' && start > 0 ? MIN_EDIT_COST - start : -Infinity,
);

function shifted(shifts: ArrayLike<number>): Weights {
  const weights = structuredClone(STARTING_WEIGHTS);
  SLOTS.forEach(({ part, name, start }, slot) => {
    Object.assign(weights[part], { [name]: roundWeight(start + (shifts[slot] ?? 0)) });
  });
  return weights;
}

function scorer(part: Part, weights: Weights): { against(pronounced: Pronounced): Score } {
  if (part === 'sound') return new SoundScorer(weights.sound);
  if (part === 'spelling') return new SpellingScorer(weights.spelling);
  return { against: (pronounced) => prior(weights.prior, pronounced, ranker.letterSounds) };
}

/**
 * Describes a cost as a linear function of the weights, by nudging each weight in turn. That is
 * exact for as long as the cheapest edits stay the same.
 */
function createLineariser(
  part: Part,
): (pronounced: Pronounced) => (entry: Parameters<Score>[0]) => Linear {
  const starting = scorer(part, STARTING_WEIGHTS);
  const nudged = [...SLOTS.keys()]
    .filter((weight) => SLOTS[weight]?.part === part)
    .map((weight) => {
      const weights = shifted(SLOTS.map((_, slot) => (slot === weight ? NUDGE : 0)));
      return { weight, nudgedScorer: scorer(part, weights) };
    });
  return (pronounced) => {
    const startingScore = starting.against(pronounced);
    const scores = nudged.map((it) => ({ ...it, score: it.nudgedScorer.against(pronounced) }));
    return (entry) => {
      const value = startingScore(entry);
      const slopes = scores.map(({ weight, score }) => {
        return { weight, slope: (score(entry) - value) / NUDGE };
      });
      return { value, slopes: slopes.filter(({ slope }) => slope !== 0) };
    };
  };
}

/** Assigns a cross-validation fold by the word meant, so that no word is both fitted and tested. */
function assignFold({ meant }: Row): number {
  return crc32(meant[0] ?? '') % FOLDS;
}

function listMatches(fitted: Ranker | undefined, { query }: Row): string[] {
  if (!fitted) return [];
  const data = { ...SOUND_DATA, words: () => fitted };
  const { matches } = lookUpSounds(data, { word: query, match: 'closest' });
  return matches.map(({ word }) => word);
}

const sets = readAskedSets('fit:soundslike');
const model = readModel();
const ranker = new Ranker(model, STARTING_WEIGHTS);
const linear = {
  sound: createLineariser('sound'),
  spelling: createLineariser('spelling'),
  prior: createLineariser('prior'),
};

/** Skips a real word, which these weights do not rank, and a row whose word meant is far off. */
function toExamples(row: Row, importance: number): (Example & { fold: number })[] {
  const pronounced = pronounce(ranker.lexicon, model.ngrams, row.query);
  if (pronounced.kind !== 'pronounced' || pronounced.isReal) return [];
  const best = ranker.rank(pronounced).slice(0, CANDIDATES);
  if (!best.some(({ entry }) => row.meant.includes(entry.word))) return [];
  const sound = linear.sound(pronounced);
  const spelling = linear.spelling(pronounced);
  const unlikeliness = linear.prior(pronounced);
  const candidates = best.map(({ entry }) => ({
    isMeant: row.meant.includes(entry.word),
    sound: sound(entry),
    spelling: spelling(entry),
    prior: unlikeliness(entry),
  }));
  return [{ fold: assignFold(row), importance, candidates }];
}

const examples = [...sets.values()].flatMap((rows) =>
  rows.flatMap((row) => toExamples(row, Math.sqrt(USUAL_ROWS / rows.length))),
);
const withoutFold = Array.from({ length: FOLDS }, (_, fold) => {
  const others = examples.filter((example) => example.fold !== fold);
  const fitted = shifted(findBestShifts(others, FLOORS));
  return new Ranker(model, fitted);
});
const weights = shifted(findBestShifts(examples, FLOORS));
writeWeights('sound-weights.json', weights);

console.log(`${SLOTS.length} weights; % with the word meant first / in the first five`);
console.table(
  [...sets].map(([set, rows]) => ({
    set,
    'cross-validated': hitRates(rows, (row) => listMatches(withoutFold[assignFold(row)], row)),
  })),
);
