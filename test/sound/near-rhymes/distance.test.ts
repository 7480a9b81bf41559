import { describe, expect, it } from 'vitest';
import { PHONEMES } from '../../../src/sound/model/phonemes.js';
import { EndingCosts, measureAgainst } from '../../../src/sound/near-rhymes/distance.js';
import { ending, final, inner } from './codes.js';

// prettier-ignore
const WEIGHTS = {
  vowel: 100, weakVowel: 7, syllable: 20, 'inner change': 2, 'final change': 3,
  'inner gap': 4, 'final gap': 5, added: 0.5,
};

describe('EndingCosts', () => {
  it('charges more for an added sound than a dropped one, by that weight', () => {
    const { added, dropped } = new EndingCosts(WEIGHTS);

    expect([added[inner('K')], added[final('K')]]).toEqual([4.5, 5.5]);
    expect([dropped[inner('K')], dropped[final('K')]]).toEqual([4, 5]);
  });

  it('has a cost for the last phoneme, and none for the code after it', () => {
    const { dropped } = new EndingCosts(WEIGHTS);

    expect([dropped[final('ZH')], dropped[PHONEMES.length]]).toEqual([5, Infinity]);
  });

  it('changes a vowel only for a vowel, and a consonant for a consonant', () => {
    const costs = new EndingCosts(WEIGHTS);
    const row = (from) => ['IY', 'OW', 'T', 'K'].map((to) => costs.changes(inner(from))[inner(to)]);

    expect(row('IY')).toEqual([0, 7, Infinity, Infinity]);
    expect(row('T')).toEqual([Infinity, Infinity, 0, 2]);
  });

  it.each([
    [-1, 0.05],
    [0.04, 0.05],
    [0.06, 0.06],
  ])('charges at least 0.05 for an edit that weighs %d', (syllable, cost) => {
    expect(new EndingCosts({ syllable }).added[inner('IY')]).toBe(cost);
  });

  it('has a cost for a stressed vowel in the last setting', () => {
    const row = new EndingCosts(WEIGHTS).stressedVowels(ending('AA1 R')[0]);

    expect([row[ending('AA1 R')[0]], row[ending('UW1 R')[0]]]).toEqual([0, 100]);
  });

  it('works out each row once', () => {
    const costs = new EndingCosts(WEIGHTS);

    expect(costs.stressedVowels(inner('AE'))).toBe(costs.stressedVowels(inner('AE')));
    expect(costs.changes(inner('T'))).toBe(costs.changes(inner('T')));
  });
});

describe('measureAgainst', () => {
  const costs = new EndingCosts(WEIGHTS);

  it.each([
    ['AE1 T', 'AE1 T', 0],
    ['AE1 T', 'IH1 T', 100],
    ['AE1 T', 'AE1 K', 3],
    ['AE1 T', 'IH1 K', 100 + 3],
    ['AE1 S T', 'AE1 F K', 3 + 3],
    ['IY1', 'IY1', 0],
    ['IY1', 'UW1 S T', 100 + 5.5 + 5.5],
    ['IY1 S T', 'UW1', 100 + 5 + 5],
    ['AE1 T', 'AE1 S T', 5.5],
    ['AE1 T', 'AE1 T S', 5.5],
    ['AE1 S T', 'AE1 T', 5],
    ['AE1 T S', 'AE1 T', 5],
    ['AE1 K S T', 'AE1 K T', 5],
    ['AE1 P IY0', 'AE1 D OW0', 2 + 7],
    ['AE1 P IY0', 'AE1 P', 20],
    ['AE1 P IY0', 'AE1 P S', 20 + 5.5],
  ])('from %s to %s is %d', (asked, other, distance) => {
    const sounds = ending(other);

    expect(measureAgainst(costs, ending(asked))(sounds, 0, sounds.length)).toBe(distance);
  });

  it('drops one sound and adds another where that is cheaper than a change', () => {
    const dearChanges = new EndingCosts({ ...WEIGHTS, 'final change': 11 });

    expect(measureAgainst(dearChanges, ending('AE1 T'))(ending('AE1 K'), 0, 2)).toBe(5 + 5.5);
  });

  it('measures each of several endings that lie together', () => {
    const sounds = ['IH1 K S', 'AE1 T', 'AE1 P'].flatMap(ending);
    const measure = measureAgainst(costs, ending('AE1 T'));

    expect([measure(sounds, 0, 3), measure(sounds, 3, 5), measure(sounds, 5, 7)]).toEqual([
      108.5, 0, 3,
    ]);
  });
});
