import { describe, expect, it } from 'vitest';
import { lookUpSounds } from '../../../../src/sound/lookup.js';
import { SOUND_DATA } from '../../../../src/words/builtin/sounds.js';

const lookUp = (word, match = 'closest', more = {}) =>
  lookUpSounds(SOUND_DATA, { word, match, ...more });
const matches = (word, match?, more?) =>
  lookUp(word, match, more).matches.map((found) => found.word);

describe('a misspelling', () => {
  it('is rhymed and compared as the word that it is taken as', () => {
    expect(matches('nolij', 'rhymes')).toContain('college');
    expect(matches('nolij', 'near-rhymes')).toEqual(matches('knowledge', 'near-rhymes'));
    expect(lookUp('college', 'closest', { compare: 'nolij' }).compared).toMatchObject({
      takenAs: 'knowledge',
      verdict: 'rhymes',
    });
  });

  it('has that word among its homophones', () => {
    expect(matches('nite', 'homophones')).toEqual(['night', 'knight']);
  });

  it.each(['frindle', 'zorp', 'medson', 'katniss'])('is not seen in %s', (word) => {
    expect(lookUp(word).takenAs).toBeUndefined();
  });

  it.each(['names', 'phrases'])('is left as it is for %s', (match) => {
    expect(lookUp('nolij', match).takenAs).toBeUndefined();
  });
});

describe('a guessed pronunciation', () => {
  it.each([
    ['blimming', /^ˈblɪmɪŋ$/],
    ['flobulation', /ˈleɪʃən$/],
    ['toothache', /^ˈtu.*eɪk$/],
    ['organise', /^ˈɔr.*aɪz$/],
  ])('of %s has its stress', (word, ipa) => {
    expect(lookUp(word, 'phrases').pronunciation).toMatchObject({
      guessed: true,
      ipa: expect.stringMatching(ipa),
    });
  });
});

describe('digits', () => {
  it.each([
    ['gr8', 'great'],
    ['B4', 'before'],
    ['2moro', 'tomorrow'],
    ['l8r', 'later'],
    ['2nite', 'tonight'],
    ['4ever', 'forever'],
    ['some1', 'someone'],
  ])('in %s stand for sounds of %s', (word, meant) => {
    expect([lookUp(word).takenAs, matches(word)[0]]).toEqual([meant, meant]);
  });

  it.each(['42', '555-0142', '1st', '4k', 'h2o', 'mp3', 'r2d2', 'room 42'])(
    'in %s are numbers',
    (word) => {
      expect(lookUp(word).pronunciation).toEqual({ kind: 'unpronounceable', reason: 'digits' });
    },
  );
});

describe('a word with two pronunciations', () => {
  it.each([
    ['read', 'rhymes', { bed: 'rɛd', need: 'rid' }],
    ['live', 'rhymes', { five: 'laɪv', give: 'lɪv' }],
    ['tears', 'homophones', { tiers: 'tɪrz' }],
    ['bow', 'closest', { bough: 'baʊ', beau: 'boʊ' }],
  ])('has its matches marked: %s, %s', (word, match, expected) => {
    const found = lookUp(word, match, { limit: 10 }).matches;
    expect(Object.fromEntries(found.map((it) => [it.word, it.pronunciation]))).toMatchObject(
      expected,
    );
  });

  it.each(['either', 'tomato', 'route'])('is not %s, which differs only by accent', (word) => {
    expect(lookUp(word, 'rhymes').pronunciations).toBeUndefined();
  });
});

describe('every list', () => {
  it.each(['closest', 'rhymes', 'near-rhymes', 'soundex'])(
    'of %s can be longer than usual',
    (match) => {
      expect(matches('seat', match, { limit: 40 })).toHaveLength(40);
    },
  );

  it("has the query's own inflections last", () => {
    expect(matches('walk', 'soundex').at(-1)).toMatch(/^walk/);
  });

  it.each([
    ['hose', 'hoes'],
    ['chunking', 'chinking'],
    ['mohammed', 'mohammedan'],
  ])('for %s leaves out %s', (word, struck) => {
    expect(matches(word, 'closest', { limit: 50 }).join().toLowerCase().split(',')).not.toContain(
      struck,
    );
  });
});
