// Fits the weights for names to two test sets, reports cross-validated figures, and rewrites the file.
import { latinLetters } from '../../../src/sound/model/latin.js';
import { cutRanking } from '../../../src/sound/names/names.js';
import { type NameWeights, weigh } from '../../../src/sound/names/features.js';
import type { RankedName } from '../../../src/sound/names/ranking.js';
import { SOUND_DATA } from '../../../src/words/builtin/sounds.js';
import { fitLinear, termNames } from '../fitting/descent.js';
import { crossValidate, hitRates, readAskedSets, type Row } from '../fitting/test-sets.js';
import { roundWeight, writeWeights } from '../fitting/weights.js';

const SETS = ['given-names', 'surnames'];
const FOLDS = 4;
/** There are thousands of terms for particular letters and few rows, so those are held back harder. */
const PULL = { general: 1, particular: 3 };
const SMALLEST_WEIGHT = 0.08;
const START: NameWeights = new Map([
  ['distance', 0.9],
  ['surname', -0.4],
  ['given', -1.5],
  ['firstName', -0.5],
]);
/** Only this many of a row's wrong names are trained against, as the rest have next to no odds. */
const RIVALS = 35;

const sets = readAskedSets('fit:names', SETS);

function rerank(weights: NameWeights, near: readonly RankedName[]): RankedName[] {
  return near
    .map((each) => ({ ...each, cost: weigh(weights, each.terms) }))
    .sort((a, b) => a.cost - b.cost);
}

const rows = SETS.flatMap((set) => sets.get(set) ?? []);
const ranker = SOUND_DATA.names();
// The shortlist does not depend on the weights, so it is made once.
const shortlists = new Map(
  rows.map((row) => {
    const query = ranker.pronounce(latinLetters(row.query));
    const near = ranker.rank(query).filter(({ name }) => name.letters !== query.letters);
    return [row, { query, near: rerank(START, near) }];
  }),
);

function isParticular(term: string): boolean {
  return term.includes(' ');
}

function train(training: readonly Row[]): NameWeights {
  const examples = training.map((row) =>
    (shortlists.get(row)?.near ?? [])
      .filter(({ name }, place) => place < RIVALS || row.meant.includes(name.letters))
      .map(({ name, terms }) => ({
        isMeant: row.meant.includes(name.letters),
        value: weigh(START, terms),
        terms: terms.filter(([, amount]) => amount),
      })),
  );
  const shifts = fitLinear(
    examples.filter((candidates) => candidates.some(({ isMeant }) => isMeant)),
    (term) => (isParticular(term) ? PULL.particular : PULL.general),
  );
  return new Map(
    [...new Set(termNames(examples))]
      .sort()
      .map((term) => [term, (START.get(term) ?? 0) + (shifts.get(term) ?? 0)] as const)
      .filter(([term, weight]) => !isParticular(term) || Math.abs(weight) >= SMALLEST_WEIGHT)
      .map(([term, weight]) => [term, roundWeight(weight)]),
  );
}

function offer(weights: NameWeights, row: Row): string[] {
  const shortlist = shortlists.get(row);
  if (!shortlist) return [];
  const ranked = rerank(weights, shortlist.near);
  return cutRanking(shortlist.query, ranked).map(({ name }) => name.letters);
}

const foldOf = (row: Row): number => rows.indexOf(row) % FOLDS;
const weightsFor = crossValidate(rows, FOLDS, foldOf, train);
const weights = train(rows);
console.log('% with a name meant first / in the first five');
console.table(
  SETS.map((set) => ({
    set,
    'cross-validated': hitRates(sets.get(set) ?? [], (row) => offer(weightsFor(row), row)),
    'fitted to all rows': hitRates(sets.get(set) ?? [], (row) => offer(weights, row)),
  })),
);
writeWeights('name-weights.json', Object.fromEntries(weights));
