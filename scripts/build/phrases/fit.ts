// Fits the weights for phrases to a test set, reports cross-validated figures, and rewrites the file.
import { sum } from '../../../src/engine/sum.js';
import { bisect } from '../../../src/sound/model/model.js';
import { listSteps, type PhraseQuery } from '../../../src/sound/phrases/decode.js';
import { costOfTerms, STARTING_HEARING, type Term } from '../../../src/sound/phrases/hearing.js';
import {
  PhraseFinder,
  type PhraseWeights,
  type SpokenWord,
} from '../../../src/sound/phrases/phrases.js';
import { sayEachWord } from '../../../src/sound/phrases/say-words.js';
import { STARTING_WORDING } from '../../../src/sound/phrases/wording.js';
import { SOUND_DATA } from '../../../src/words/builtin/sounds.js';
import { fitLinear, termNames } from '../fitting/descent.js';
import { crossValidate, hitRates, readAskedSets, type Row } from '../fitting/test-sets.js';
import { roundWeight, writeWeights } from '../fitting/weights.js';
import { createWordingExplainer, explainSounds } from './explain.js';

const FOLDS = 3;
const RIVALS = 50;
/** There are hundreds of weights for single edits and few rows, so those are held back harder. */
const PULL = { general: 0.15, singleEdit: 1 };
/** A real mishearing often keeps a word, but the set's puzzles seldom do, so they would set this too high. */
const UNFITTED = ['reused'];
const SMALLEST_WEIGHT = 0.05;
const START: Readonly<Partial<Record<string, number>>> = {
  ...STARTING_HEARING,
  ...STARTING_WORDING,
};

const STARTING_WEIGHTS: PhraseWeights = { hearing: STARTING_HEARING, wording: STARTING_WORDING };

interface Candidate {
  readonly isMeant: boolean;
  readonly terms: readonly Term[];
}

/** One row's candidates, by their text. */
type Candidates = ReadonlyMap<string, Candidate>;

const rows = readAskedSets('fit:phrases', ['phrases']).get('phrases') ?? [];
const { model } = SOUND_DATA.phrases();
const explainWording = createWordingExplainer(model);

function say({ query }: Row): SpokenWord[] {
  return sayEachWord(SOUND_DATA.words(), query);
}

/** Chooses for each word in turn the pronunciation that brings the phrase nearest to the query. */
function pronounceToFit(
  words: readonly number[],
  query: PhraseQuery,
  { hearing }: PhraseWeights,
): number[] {
  const chosen = words.map((word) =>
    bisect(0, model.owner.length, (at) => (model.owner[at] ?? 0) < word),
  );
  const cost = (tried: readonly number[]): number =>
    costOfTerms(hearing, explainSounds(model, hearing, query, tried));
  for (const [place, usual] of [...chosen].entries()) {
    for (let other = usual + 1; model.owner[other] === words[place]; other++)
      if (cost(chosen.with(place, other)) < cost(chosen)) chosen[place] = other;
  }
  return chosen;
}

function addUp(terms: readonly Term[]): Term[] {
  const totals = new Map<string, number>();
  for (const [name, amount] of terms) totals.set(name, (totals.get(name) ?? 0) + amount);
  return [...totals].filter(([, amount]) => amount !== 0);
}

/** Adds the phrases that the finder puts forward, and what was meant if the model has its words. */
function addCandidates(
  known: Candidates,
  finder: PhraseFinder,
  weights: PhraseWeights,
  row: Row,
): Candidates {
  const query = finder.toQuery(say(row));
  const phrases = new Map<string, number[]>();
  for (const text of row.meant) {
    const words = text.split(' ').map((word) => finder.findWord(word));
    if (words.every((word) => word !== undefined))
      phrases.set(text, pronounceToFit(words, query, weights));
  }
  if (phrases.size === 0) return known;
  for (const run of finder.decoder.decode(query, RIVALS))
    phrases.set(
      finder.text(run).toLowerCase(),
      listSteps(run).map((step) => step.pronunciation),
    );

  const grown = new Map(known);
  for (const [text, said] of phrases) {
    const isMeant = row.meant.includes(text);
    if (grown.has(text) && !isMeant) continue;
    const terms = [
      ...explainSounds(model, weights.hearing, query, said),
      ...explainWording(query, said),
    ];
    grown.set(text, { isMeant, terms: addUp(terms) });
  }
  return grown;
}

function fitTo(examples: readonly (readonly Candidate[])[]): PhraseWeights {
  const shifts = fitLinear(
    examples.map((candidates) =>
      candidates.map(({ isMeant, terms }) => ({
        isMeant,
        value: sum(terms.map(([name, amount]) => (START[name] ?? 0) * amount)),
        terms: terms.filter(([name]) => !UNFITTED.includes(name)),
      })),
    ),
    (name) => (name in START ? PULL.general : PULL.singleEdit),
  );
  const fitted = [...new Set([...Object.keys(START), ...termNames(examples).sort()])]
    .map((name) => [name, roundWeight((START[name] ?? 0) + (shifts.get(name) ?? 0))] as const)
    .filter(([name, weight]) => name in START || Math.abs(weight) >= SMALLEST_WEIGHT);
  return {
    wording: {
      ...STARTING_WORDING,
      ...Object.fromEntries(fitted.filter(([name]) => name in STARTING_WORDING)),
    },
    hearing: Object.fromEntries(fitted.filter(([name]) => !(name in STARTING_WORDING))),
  };
}

function fitToRows(byRow: readonly Candidates[]): PhraseWeights {
  return fitTo(byRow.filter(({ size }) => size > 0).map((each) => [...each.values()]));
}

const startingFinder = new PhraseFinder(model, STARTING_WEIGHTS);
const firstCandidates = new Map(
  rows.map((row) => [row, addCandidates(new Map(), startingFinder, STARTING_WEIGHTS, row)]),
);

/** A second round adds the rivals that the weights of the first put forward. */
function train(training: readonly Row[]): PhraseWeights {
  const firstOf = (row: Row): Candidates => firstCandidates.get(row) ?? new Map();
  const weights = fitToRows(training.map(firstOf));
  const finder = new PhraseFinder(model, weights);
  return fitToRows(training.map((row) => addCandidates(firstOf(row), finder, weights, row)));
}

function offer(finder: PhraseFinder, row: Row): string[] {
  return finder.find(say(row)).matches.map(({ word }) => word.toLowerCase());
}

const foldOf = (row: Row): number => rows.indexOf(row) % FOLDS;
const finderFor = crossValidate(
  rows,
  FOLDS,
  foldOf,
  (training) => new PhraseFinder(model, train(training)),
);
console.log(
  `Cross-validated, % first / in five: ${hitRates(rows, (row) => offer(finderFor(row), row))}`,
);

const weights = train(rows);
const finder = new PhraseFinder(model, weights);
console.log(`Fitted to all rows: ${hitRates(rows, (row) => offer(finder, row))}`);
writeWeights('phrase-weights.json', weights);
