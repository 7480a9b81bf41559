import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { STARTING_HEARING } from '../../../src/sound/phrases/hearing.js';
import { WORD_FLAG } from '../../../src/sound/phrases/model.js';
import { PhraseFinder } from '../../../src/sound/phrases/phrases.js';
import { NO_WORDING, phraseModel } from './tiny-phrases.js';

const SAID = {
  bee: 'B IY1',
  pea: 'P IY1',
  tea: 'T IY1',
  ice: 'AY1 S',
  cream: 'K R IY1 M',
  nitrate: 'N AY1 T R EY1 T',
  nightrate: 'N AY1 T R EY1 T',
};
const say = (text) => text.split(' ').map((word) => ({ word, phonemes: fromArpabet(SAID[word]) }));
/** A word's whole cost comes from its tier, in quarters. */
const costing = (cost, said, fields = {}) => ({ said, tier: 20 + 4 * cost, ...fields });
const rude = (said, cost = 0) => costing(cost, said, { flags: WORD_FLAG.rude });

/** Every edit is too costly to be made, except that B may be heard for P at the cost `slip`. */
function finderOf(dictionary, { slip = 100, rudePhrases = [] } = {}) {
  const deaf = Object.fromEntries(Object.keys(STARTING_HEARING).map((name) => [name, 100]));
  return new PhraseFinder(phraseModel(dictionary, { rudePhrases }), {
    hearing: { ...deaf, 'B>P': slip - 100 },
    wording: { ...NO_WORDING, tier: 7.5 },
  });
}

const find = (dictionary, query, options?) => finderOf(dictionary, options).find(say(query));
const textsOf = ({ matches }) => matches.map(({ word }) => word);
const homophones = (length, fields = {}) =>
  Object.fromEntries(
    Array.from({ length }, (_, id) => [`t${id}`, costing(id / 4, SAID.tea, fields)]),
  );

describe('the phrases for a query', () => {
  it('are other words, each with its own sounds', () => {
    const words = { I: 'IY1, AY1', scream: 'S K R IY1 M', Ice: SAID.ice, cream: SAID.cream };
    expect(find(words, 'ice cream')).toEqual({
      matches: [{ word: 'I scream', ipa: 'aɪ skrim', syllables: 2 }],
      soundsRude: false,
    });
  });

  it('are none if nothing sounds like it', () => {
    expect(find({ ice: SAID.ice }, 'tea')).toEqual({ matches: [], soundsRude: false });
  });

  it('are the best ten, or as many as are asked for', () => {
    const finder = finderOf(homophones(12));
    expect(textsOf(finder.find(say('tea')))).toEqual(Object.keys(homophones(10)));
    expect(textsOf(finder.find(say('tea'), 2))).toEqual(['t0', 't1']);
    expect(finder.find(say('tea tea'), 99).matches).toHaveLength(24);
  });

  it('cost at most 8 more than the best that is not rude', () => {
    const words = {
      t: rude(SAID.tea),
      te: costing(2, SAID.tea),
      tee: costing(10, SAID.tea),
      ti: costing(10.25, SAID.tea),
    };
    expect(textsOf(find(words, 'tea'))).toEqual(['te', 'tee']);
  });

  it('hold no rude phrase, with any ending', () => {
    const endings = ['', 's', "'s", 'es', 'ed', 'ing', 'n', 'sy', 'er'];
    const words = Object.fromEntries(endings.map((ending) => [`Tee${ending}`, SAID.tea]));
    const finder = finderOf(
      { ...words, be: SAID.bee, eyes: SAID.ice },
      { rudePhrases: ['be ok', 'be tee'] },
    );
    const heard = (query) => textsOf(finder.find(say(query))).sort();
    expect(heard('bee tea')).toEqual(['be Teeer', 'be Teen', 'be Teesy']);
    expect(heard('ice bee tea ice')).toEqual([
      'eyes be Teeer eyes',
      'eyes be Teen eyes',
      'eyes be Teesy eyes',
    ]);
  });
});

describe('a query sounds rude', () => {
  const peaty = 'P IY1 T IY1';

  it.each([
    [2, true],
    [2.25, false],
  ])('if its best phrase is rude and within 2 (%d: %s)', (slip, soundsRude) => {
    expect(find({ peaty: rude(peaty) }, 'bee tea', { slip })).toEqual({ matches: [], soundsRude });
  });

  it.each([
    [0.59, 1, true],
    [0.61, 1, false],
    [0.5, 3.5, true],
    [0.5, 3.75, false],
  ])(
    'if a rude rival is within 0.6 and costs at most 3 more (%d, %d: %s)',
    (slip, cost, expected) => {
      const words = { beety: costing(1, 'B IY1 T IY1'), peaty: rude(peaty, cost) };
      expect(find(words, 'bee tea', { slip }).soundsRude).toBe(expected);
    },
  );

  it.each([
    ['bee tea', false],
    ['tea cream bee', false],
    ['pea tea', true],
    ['bee pea', true],
  ])('unless each rude word is only a slip for a whole word (%s: %s)', (query, expected) => {
    const words = { pee: rude(SAID.pea), tee: SAID.tea, creme: SAID.cream };
    expect(find(words, query, { slip: 1 }).soundsRude).toBe(expected);
  });

  it('if a slip runs across two words', () => {
    const words = { t: 'T', eep: rude('IY1 P'), e: 'IY1' };
    expect(find(words, 'tea bee', { slip: 1 }).soundsRude).toBe(true);
  });

  it.each([
    ['bee tea ice', true],
    ['bee bee tea ice bee', true],
    ['bee tea ice bee tea ice', false],
  ])('by the sum of the edits in its rude phrases alone (%s: %s)', (query, expected) => {
    const words = { pee: SAID.pea, peaty, eyes: SAID.ice };
    expect(find(words, query, { slip: 1.5, rudePhrases: ['peaty eyes'] }).soundsRude).toBe(
      expected,
    );
  });
});

describe('the split of a word', () => {
  const split = (fields, word = 'nitrate', others = {}) =>
    finderOf({ Night: { said: 'N AY1 T', ...fields }, rate: 'R EY1 T', ...others }).findSplit(
      say(word)[0],
    );

  it('is several words, even if one word is nearer', () => {
    expect(split(costing(1, 'N AY1 T'), 'nitrate', { nytrate: SAID.nitrate })).toEqual({
      word: 'Night rate',
      ipa: 'naɪt reɪt',
      syllables: 2,
    });
  });

  it('does more than put a space in the word', () => {
    expect(split({}, 'nightrate')).toBeUndefined();
  });

  it('keeps the number of syllables', () => {
    expect(split({ said: 'N AY1 AY1 T' })).toBeUndefined();
  });

  it('may double a consonant, but not mishear one', () => {
    expect(split({ said: 'N AY1 T R' })?.word).toBe('Night rate');
    expect(finderOf({ p: 'P', e: 'IY1' }, { slip: 0.1 }).findSplit(say('bee')[0])).toBeUndefined();
  });

  it.each([
    [{ tier: 20 + 4 * 16 }, true],
    [{ tier: 20 + 4 * 16.25 }, false],
    [{ rarityInSpeech: 125 }, true],
    [{ rarityInSpeech: 126 }, false],
    [{ rarityInBooks: 125 }, true],
    [{ rarityInBooks: 126 }, false],
    [{ flags: WORD_FLAG.name, rarityInBooks: 108, rarityInSpeech: 125 }, true],
    [{ flags: WORD_FLAG.name, rarityInBooks: 109 }, false],
    [{ flags: WORD_FLAG.rude }, false],
  ])('costs at most 8 a word, and has only clean, everyday words (%j: %s)', (fields, isFound) => {
    expect(split(fields) !== undefined).toBe(isFound);
  });
});

it('a query has all its sounds, and the ids of those of its words that the model has', () => {
  const finder = finderOf({ bee: SAID.bee, cream: SAID.cream, Pea: SAID.pea });
  expect(finder.toQuery(say('pea ice bee tea cream'))).toEqual({
    phonemes: fromArpabet('P IY1 AY1 S B IY1 T IY1 K R IY1 M'),
    words: [2, 0, 1],
  });
});
