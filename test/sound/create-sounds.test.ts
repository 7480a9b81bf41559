import { describe, expect, it } from 'vitest';
import { tinySounds } from './tiny.js';

describe('the lookup', () => {
  const WORDS = 'attack get read red sit tack';

  it('shows a close word, or one with the same code, as it is usually said', () => {
    const sounds = tinySounds(WORDS);
    const read = { word: 'read', ipa: 'rid', syllables: 1 };

    expect(sounds.closest(sounds.hear('red'))[0]).toEqual(read);
    expect(sounds.sameCode('red')).toEqual([read]);
  });

  it('shows a homophone or rhyme as it is said to match', () => {
    const sounds = tinySounds(WORDS);

    expect(sounds.homophones(sounds.hear('red'))).toEqual([
      { word: 'read', ipa: 'rɛd', syllables: 1 },
    ]);
    expect(sounds.rhymes(sounds.hear('sit'))).toEqual([{ word: 'get', ipa: 'ɡɪt', syllables: 1 }]);
  });

  it('compares two words', () => {
    const sounds = tinySounds(WORDS);

    expect(sounds.compare(sounds.hear('tack'), sounds.hear('attack'))).toBe('rhymes');
  });

  it.each([
    ['aaaa', 'gibberish'],
    ['h', undefined],
    ['42', 'digits'],
  ])('hears %s, or refuses it as %s', (text, reason) => {
    const heard = tinySounds(WORDS).hear(text);

    expect([heard.kind, heard.reason]).toEqual([reason ? 'not-heard' : 'heard', reason]);
  });
});
