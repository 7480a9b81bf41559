// Phrases, as the built model hears them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  explainSounds,
  createWordingExplainer,
} from '../../../../scripts/build/phrases/explain.js';
import { sum } from '../../../../src/engine/sum.js';
import { lookUpSounds } from '../../../../src/sound/lookup.js';
import { listSteps } from '../../../../src/sound/phrases/decode.js';
import { costOfTerms, STARTING_HEARING } from '../../../../src/sound/phrases/hearing.js';
import {
  addRun,
  createRuns,
  extendRun,
  hasRun,
  RUN,
} from '../../../../src/sound/phrases/known-runs.js';
import { PhraseFinder } from '../../../../src/sound/phrases/phrases.js';
import { sayEachWord } from '../../../../src/sound/phrases/say-words.js';
import { STARTING_WORDING } from '../../../../src/sound/phrases/wording.js';
import { english } from '../../../../src/words/builtin/english.js';
import { SOUND_DATA } from '../../../../src/words/builtin/sounds.js';

const lookUp = (word, match = 'phrases') => lookUpSounds(SOUND_DATA, { word, match });
const heard = (word, match?) => lookUp(word, match).matches.map((found) => found.word);

describe('phrases', () => {
  it.each([
    ['for candles', 'four candles'],
    ['ice cream', 'I scream'],
    ['wreck a nice beach', 'recognize speech'],
    ['aisle of view', 'I love you'],
    ['gas tay shun', 'gas station'],
    ['Sand Francis Go!', 'San Francisco'],
    ['ka lend er', 'calendar'],
  ])('hear %j as %j', (query, meant) => {
    expect(heard(query).slice(0, 2)).toContain(meant);
  });

  it('give each word its own pronunciation', () => {
    expect(lookUp('ice cream').matches[0]).toEqual({
      word: 'I scream',
      ipa: 'aɪ skrim',
      syllables: 2,
    });
  });

  it('never give the query back, a phrase twice, or an offensive word', () => {
    const word = fc.constantFrom(...english.answers(4), ...english.answers(3));
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 4 }), (words) => {
        const found = heard(words.join(' ')).map((phrase) => phrase.toLowerCase());
        expect(found).not.toContain(words.join(' '));
        expect(new Set(found).size).toBe(found.length);
        expect(found.flatMap((phrase) => phrase.split(' ')).filter(english.isOffensive)).toEqual(
          [],
        );
      }),
      { numRuns: 25 },
    );
  });

  it.each(['sofa king good', 'eye kneed dub low job', 'mike hunt'])(
    'tell that %j sounds rude',
    (query) => {
      expect([lookUp(query).soundsRude, lookUp(query, 'closest').soundsRude]).toEqual([true, true]);
      expect(heard(query).join()).not.toMatch(/fuck|blow job|cunt/);
    },
  );

  it.each([
    'ice cream',
    'for candles',
    'good morning',
    'happy birthday',
    'wreck a nice beach',
    'peace of cake',
  ])('find nothing rude in %j', (query) => {
    expect(lookUp(query).soundsRude).toBe(false);
  });
});

describe('the closest matches', () => {
  it('start with phrases for several words, and go on to single words', () => {
    expect(heard('ice cream', 'closest').slice(0, 3)).toContain('I scream');
    expect(heard('ice cream', 'closest')).toContain('scream');
  });

  it('start with the word, if a stray space has split a misspelling', () => {
    expect(heard('nol ij', 'closest')[0]).toBe('knowledge');
  });

  it.each([
    ['euthanasia', 'youth in Asia'],
    ['nitrate', 'night rate'],
  ])('hold a near-exact split of %s', (word, split) => {
    expect(heard(word, 'closest')).toContain(split);
  });

  it.each(['sunshine', 'table', 'knowledge', 'nolij'])('hold no split of %s', (word) => {
    expect(heard(word, 'closest').filter((found) => found.includes(' '))).toEqual([]);
  });
});

it('the fit explains a phrase by the same cost as the search gave it', () => {
  const { model } = SOUND_DATA.phrases();
  const finder = new PhraseFinder(model, { hearing: STARTING_HEARING, wording: STARTING_WORDING });
  const query = finder.toQuery(sayEachWord(SOUND_DATA.words(), 'wreck a nice beach'));
  const [best] = finder.decoder.decode(query, 5);
  const words = listSteps(best).map(({ pronunciation }) => pronunciation);
  const wording = createWordingExplainer(model)(query, words).map(
    ([name, amount]) => STARTING_WORDING[name] * amount,
  );
  const hearing = costOfTerms(
    STARTING_HEARING,
    explainSounds(model, STARTING_HEARING, query, words),
  );
  expect(hearing + sum(wording)).toBeCloseTo(best.cost, 3);
});

it('known runs hold what was added, in its order and of its kind', () => {
  const runs = createRuns();
  const hash = (kind, ...words) => words.reduce(extendRun, kind);
  addRun(runs, hash(RUN.setPair, 7, 9));
  expect(
    [
      hash(RUN.setPair, 7, 9),
      hash(RUN.setPair, 9, 7),
      hash(RUN.setPhrase, 7, 9),
      hash(RUN.setPair, 8, 8),
    ].map((each) => hasRun(runs, each)),
  ).toEqual([true, false, false, false]);
});
