import { describe, expect, it } from 'vitest';
import { tinySounds } from './tiny.js';

describe('the lookup', () => {
  const WORDS = 'attack get read red sit tack';

  it('shows a close word, or one with the same code, as it is usually said', () => {
    const sounds = tinySounds(WORDS);
    const read = { word: 'read', ipa: 'rid', syllables: 1 };

    expect(sounds.closest(sounds.pronounce('red'))[0]).toEqual(read);
    expect(sounds.soundexMatches('red')).toEqual([read]);
  });

  it('shows a homophone or rhyme as it is said to match', () => {
    const sounds = tinySounds(WORDS);

    expect(sounds.homophones(sounds.pronounce('red'))).toEqual([
      { word: 'read', ipa: 'rɛd', syllables: 1 },
    ]);
    expect(sounds.rhymes(sounds.pronounce('sit'))).toEqual([
      { word: 'get', ipa: 'ɡɪt', syllables: 1 },
    ]);
  });

  it('compares two words', () => {
    const sounds = tinySounds(WORDS);

    expect(sounds.compare(sounds.pronounce('tack'), sounds.pronounce('attack'))).toBe('rhymes');
  });

  it.each([
    ['aaaa', 'gibberish'],
    ['h', undefined],
    ['42', 'digits'],
  ])('pronounces %s, or refuses it as %s', (text, reason) => {
    const pronounced = tinySounds(WORDS).pronounce(text);

    expect([pronounced.kind, pronounced.reason]).toEqual([
      reason ? 'unpronounceable' : 'pronounced',
      reason,
    ]);
  });
});
