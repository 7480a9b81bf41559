import { describe, expect, it } from 'vitest';
import { addRun, createRuns, extendRun, RUN } from '../../../src/sound/phrases/known-runs.js';
import { WORD_FLAG } from '../../../src/sound/phrases/model.js';
import { NO_WORD, STARTING_WORDING, Wording } from '../../../src/sound/phrases/wording.js';
import { NO_WORDING, phraseModel } from './tiny-phrases.js';

const [AN, ANN, CATS, DOG] = [0, 1, 2, 3];
/** The pronunciations. "An" has two, so the others' ids are not those of their words. */
const SAID = { an: 0, stressedAn: 1, ann: 2, cats: 3, dog: 4 };
const hashOf = (kind, ...words) => words.reduce(extendRun, kind);

function buildModel() {
  const model = phraseModel(
    {
      an: { said: 'AH0 N, AE1 N', wordClass: 1, tier: 10 },
      Ann: { said: 'AE1 N', wordClass: 2, flags: WORD_FLAG.name },
      "cat's": { said: 'K AE1 T S', wordClass: 3, flags: WORD_FLAG.possessive },
      dog: { said: 'D AO1 G', wordClass: 4, rarityInSpeech: 50, rarityInBooks: 70, tier: 35 },
    },
    {
      // The pairs are "an Ann", "an cat's", "Ann dog", "dog an" and "dog dog".
      firstPair: Uint32Array.of(0, 2, 3, 3, 5),
      secondWord: Uint16Array.of(ANN, CATS, DOG, AN, DOG),
      pairAffinity: Int8Array.of(10, 20, -30, 40, 50),
      knownRuns: createRuns(),
    },
  );
  model.classAffinity[0 * 200 + 4] = 10;
  model.classAffinity[4 * 200 + 0] = 20;
  model.classAffinity[2 * 200 + 4] = 30;
  addRun(model.knownRuns, hashOf(RUN.setPair, ANN, DOG));
  addRun(model.knownRuns, hashOf(RUN.triple, AN, ANN, DOG));
  addRun(model.knownRuns, hashOf(RUN.setPhrase, ANN, DOG));
  // The filter can mistake a run for a known one, even a triple that lacks its first word.
  addRun(model.knownRuns, hashOf(RUN.triple, NO_WORD, ANN, DOG));
  return model;
}

let model;
const wordingWith = (weights) => new Wording((model ??= buildModel()), weights);

/** How many times each weight counts in a cost. Those that do not count are left out. */
function amounts(measure) {
  const all = Object.keys(NO_WORDING).map((name) => {
    const cost = measure(wordingWith({ ...NO_WORDING, [name]: 2 }));
    return [name, Number((cost / 2).toFixed(6))];
  });
  return Object.fromEntries(all.filter(([, amount]) => amount !== 0));
}

describe('the cost of a word', () => {
  it.each([
    ['an', [DOG], {}],
    ['stressedAn', [], { variant: 1 }],
    ['ann', [], { name: 1 }],
    ['cats', [], { possessive: 1 }],
    ['dog', [], { rarityInSpeech: 5, rarityInBooks: 7, tier: 0.5 }],
    ['an', [AN], { reusedShort: 1 }],
    ['ann', [AN, ANN], { name: 1, reused: 1 }],
  ])('counts the traits of %s, in a query with the words %j', (said, asked, parts) => {
    expect(amounts((wording) => wording.ofWord(SAID[said], asked))).toEqual({ word: 1, ...parts });
  });
});

describe('the cost of a sequence', () => {
  const annDog = { classAffinity: 3, pair: 1, pairAffinity: -3, setPair: 1 };

  it.each([
    ['a first word', [NO_WORD, NO_WORD, DOG], { edgeAffinity: 1 }],
    ["a word's first pair", [NO_WORD, AN, ANN], { pair: 1, pairAffinity: 1 }],
    ["a word's last pair", [NO_WORD, AN, CATS], { pair: 1, pairAffinity: 2 }],
    ["the next word's pair", [NO_WORD, AN, DOG], {}],
    ['a word between two pairs', [NO_WORD, DOG, ANN], {}],
    ['a word with no pairs', [NO_WORD, CATS, AN], {}],
    ["a later word's pair", [NO_WORD, DOG, AN], { pair: 1, pairAffinity: 4 }],
    ['a set pair', [NO_WORD, ANN, DOG], annDog],
    ['a known triple', [AN, ANN, DOG], { ...annDog, triple: 1 }],
    ['an unknown triple', [CATS, ANN, DOG], annDog],
  ])('counts what is known of %s', (_, words, parts) => {
    expect(amounts((wording) => wording.ofSequence(...words))).toEqual(parts);
  });
});

it('the cost of an ending counts the last word, and whether the whole is a set phrase', () => {
  const after = (first) =>
    amounts((wording) => wording.ofEnding(DOG, hashOf(RUN.setPhrase, first, DOG)));
  expect(after(AN)).toEqual({ edgeAffinity: 2 });
  expect(after(ANN)).toEqual({ edgeAffinity: 2, setPhrase: 1 });
});

it('the starting weights make a gain of every sign that words go together', () => {
  const gains = Object.keys(STARTING_WORDING).filter((name) => STARTING_WORDING[name] < 0);
  expect(gains).toEqual([
    'pair',
    'pairAffinity',
    'classAffinity',
    'edgeAffinity',
    'setPair',
    'triple',
    'setPhrase',
  ]);
});

it('a reused word is short by its own letters, wherever it stands in the model', () => {
  const words = phraseModel({ cat: 'K AE1 T', of: 'AH1 V' });

  expect(new Wording(words, { ...NO_WORDING, reused: 3, reusedShort: 1 }).ofWord(1, [1])).toBe(1);
});
