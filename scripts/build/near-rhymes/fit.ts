// Fits the weights for near rhymes to a test set, reports cross-validated figures, and rewrites the file.
import { NearRhymeFinder } from '../../../src/sound/near-rhymes/near-rhymes.js';
import {
  type NearRhymeWeights,
  STARTING_NEAR_RHYME_WEIGHTS as START,
  weigh,
} from '../../../src/sound/near-rhymes/terms.js';
import { firstReading, pronounce } from '../../../src/sound/pronounce/pronounce.js';
import { loadRanker, readNearRhymeModel } from '../../../src/words/builtin/sounds.js';
import { fitLinear, type LinearCandidate } from '../fitting/descent.js';
import { crossValidate, hitRates, readAskedSets, type Row } from '../fitting/test-sets.js';
import { roundWeight, writeWeights } from '../fitting/weights.js';
import { explainNearRhyme } from './explain.js';

const FOLDS = 4;
const RIVALS = 300;
const PULL = 2;
/** A word has many good near rhymes, so a row is not mislabelled just because its word is unlikely. */
const HOPELESS = 0;
const SMALLEST_WEIGHT = 0.05;
const PLACES = [10, 50];

const rows = readAskedSets('fit:near-rhymes', ['near-rhymes']).get('near-rhymes') ?? [];
const model = readNearRhymeModel();
const ranker = loadRanker();
const startingFinder = new NearRhymeFinder(model, START);

/** A row teaches nothing unless what was meant is among the rivals. */
function listCandidates(row: Row): LinearCandidate[] {
  const query = pronounce(ranker.lexicon, ranker.model.ngrams, row.query);
  if (query.kind !== 'pronounced') return [];
  const found = startingFinder.find(ranker.lexicon, query, RIVALS);
  if (!found.some(({ entry }) => row.meant.includes(entry.word))) return [];
  return found.map((match) => {
    const terms = explainNearRhyme(startingFinder, firstReading(query.readings), match);
    return { isMeant: row.meant.includes(match.entry.word), value: weigh(START, terms), terms };
  });
}

const examples = new Map(rows.map((row) => [row, listCandidates(row)]));

function train(training: readonly Row[]): NearRhymeWeights {
  const shifts = fitLinear(
    training.map((row) => examples.get(row) ?? []).filter(({ length }) => length > 0),
    () => PULL,
    HOPELESS,
  );
  const fitted = [...new Set([...Object.keys(START), ...shifts.keys()])].map(
    (name) => [name, roundWeight((START[name] ?? 0) + (shifts.get(name) ?? 0))] as const,
  );
  return Object.fromEntries(fitted.filter(([, weight]) => Math.abs(weight) >= SMALLEST_WEIGHT));
}

function offer(finder: NearRhymeFinder, row: Row): string[] {
  const query = pronounce(ranker.lexicon, ranker.model.ngrams, row.query);
  if (query.kind !== 'pronounced') return [];
  return finder.find(ranker.lexicon, query).map(({ entry }) => entry.word);
}

// All the rows of one query share a fold, so that no query is both trained on and scored.
const queries = [...new Set(rows.map(({ query }) => query))];
const foldOf = (row: Row): number => queries.indexOf(row.query) % FOLDS;
const finderFor = crossValidate(
  rows,
  FOLDS,
  foldOf,
  (training) => new NearRhymeFinder(model, train(training)),
);
const validated = hitRates(rows, (row) => offer(finderFor(row), row), PLACES);
console.log(`Cross-validated, % in ten / in fifty: ${validated}`);

const weights = train(rows);
const finder = new NearRhymeFinder(model, weights);
console.log(`Fitted to all rows: ${hitRates(rows, (row) => offer(finder, row), PLACES)}`);
writeWeights('near-rhyme-weights.json', weights);
