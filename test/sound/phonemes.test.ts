import { describe, expect, it } from 'vitest';
import { toIpa } from '../../src/sound/ipa.js';
import { fromArpabet, rhymeKey } from '../../src/sound/phonemes.js';

describe('IPA', () => {
  it.each([
    ['K AE1 T', 'kæt'],
    ['B ER1 D', 'bɜrd'],
    ['B AH1 T ER0', 'ˈbʌtər'],
    ['D IH0 S T R OY1', 'dɪˈstrɔɪ'],
    ['AE2 TH L EH1 T IH0 K', 'ˌæθˈlɛtɪk'],
  ])('writes %s as %s', (arpabet, ipa) => {
    expect(toIpa(fromArpabet(arpabet))).toBe(ipa);
  });
});

describe('the part that rhymes', () => {
  it.each([
    ['D IH0 L AY1 T', 'aɪt'],
    ['M UW1 N L AY2 T', 'aɪt'],
    ['P AH0 T EY1 T OW2', 'eɪtoʊ'],
    ['HH AE P IY', 'æpi'],
  ])('of %s is %s', (arpabet, ipa) => {
    expect(toIpa(rhymeKey(fromArpabet(arpabet)))).toBe(ipa);
  });
});
