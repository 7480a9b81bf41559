import { describe, expect, it } from 'vitest';
import { homophones, MAX_RHYMES, rhymes, soundexMatches } from '../../../src/sound/match/exact.js';
import { tinyLexicon } from '../tiny.js';
import { guess, realWord, toArpabet, wordsOf } from '../words.js';

const using =
  (match) =>
  (query, words, traits = {}) =>
    wordsOf(match(tinyLexicon(words, traits), query));
const READ = { 'R IY1 D': 0, 'R EH1 D': 0.5 };

describe('homophones', () => {
  const found = using(homophones);

  it('are the other words with the same sounds, common first and then by the alphabet', () => {
    const words = 'light right rite write';

    expect(found(realWord('rite'), words)).toEqual(['right', 'write']);
    expect(found(realWord('rite'), words, { right: { tier: 35 } })).toEqual(['write', 'right']);
  });

  it('come by how common they are, not by how they were found', () => {
    const traits = { right: { tier: 35 }, write: { tier: 20 } };

    expect(found(guess('ryt', { 'R AY T': 0 }), 'right rite write', traits)).toEqual([
      'rite',
      'write',
      'right',
    ]);
  });

  it('follow every likely reading of a real word or a guess', () => {
    const ways = { ...READ, 'S IY1 D': 2 };

    expect(found(realWord('read', ways), 'red reed seed')).toEqual(['red', 'reed']);
    expect(found(guess('rede', ways), 'red reed seed')).toEqual(['red', 'reed']);
  });

  it('follow only the dictionary for a surname', () => {
    expect(found({ ...guess('reid', READ), guessed: false }, 'red reed')).toEqual(['reed']);
  });

  it('come once each, as said in the likeliest reading', () => {
    const said = homophones(tinyLexicon('read'), guess('rede', READ));

    expect(said.map(({ phonemes }) => toArpabet(phonemes))).toEqual(['R IY1 D']);
  });

  it('leave out words that have no known meaning', () => {
    expect(found(realWord('rite'), 'right', { right: { unexplained: true } })).toEqual([]);
  });
});

describe('rhymes', () => {
  const found = using(rhymes);

  it('agree from the last stressed vowel, and are not homophones', () => {
    expect(found(realWord('night'), 'daylight knight night side write')).toEqual([
      'write',
      'daylight',
    ]);
  });

  it('come by syllables, and then common first', () => {
    const traits = { bat: { tier: 50 }, hat: { tier: 35 } };

    expect(found(realWord('cat'), 'bat combat hat', traits)).toEqual(['hat', 'bat', 'combat']);
  });

  it('come later if they rhyme only when said in a less usual way', () => {
    expect(found(realWord('sit'), 'bit get', { bit: { tier: 20 } })).toEqual(['bit', 'get']);
  });

  it('follow every pronunciation of a real word, but only the one shown of a guess', () => {
    const traits = { bed: { said: 'B EH1 D' } };

    expect(found(realWord('read', READ), 'bed seed', traits)).toEqual(['bed', 'seed']);
    expect(found(guess('rede', READ), 'bed seed', traits)).toEqual(['seed']);
  });

  it('are only the commonest when there are too many', () => {
    const letters = [...'bcdefghijklmnop'];
    const common = letters.flatMap((one) => letters.map((other) => one + other));
    const traits = Object.fromEntries(common.map((word) => [word, { said: 'B AE1 T' }]));

    const words = found(realWord('cat'), `at ${common.join(' ')}`, {
      ...traits,
      at: { said: 'AE1 T', tier: 50 },
    });

    expect(words).toEqual(common.slice(0, MAX_RHYMES));
  });
});

describe('words with the same Soundex code', () => {
  const found = using(soundexMatches);

  it('come nearest in spelling first, without the word itself', () => {
    expect(found('Cot!', 'caddy cot cut dog')).toEqual(['cut', 'caddy']);
  });

  it.each([[{ cat: { tier: 20 } }], [{ cut: { uses: 50 } }]])(
    'come common first among the equally near: %j',
    (traits) => expect(found('cot', 'cat cut', traits)).toEqual(['cut', 'cat']),
  );

  it('do not put a common word before a much nearer one', () => {
    const traits = { cut: { tier: 35 }, caddy: { uses: 50 } };

    expect(found('cot', 'caddy cut', traits)).toEqual(['cut', 'caddy']);
  });

  it('are none for text without a code', () => expect(found('42', 'a cat')).toEqual([]));
});

it('wanting only a few rhymes does not change which come first', () => {
  const lexicon = tinyLexicon('combat hat', { hat: { tier: 35 } });

  expect(wordsOf(rhymes(lexicon, realWord('cat'), 1))[0]).toBe('hat');
});

it('a reading that costs up to 1 has homophones', () => {
  const at = (cost) => using(homophones)(guess('rede', { 'R IY1 D': 0, 'R EH1 D': cost }), 'red');

  expect([at(1), at(1.1)]).toEqual([['red'], []]);
});
