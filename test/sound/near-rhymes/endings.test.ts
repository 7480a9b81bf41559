import { describe, expect, it } from 'vitest';
import { fromArpabet, phonemeName, toCodes } from '../../../src/sound/model/phonemes.js';
import { laterSetting, listEndings, vowelSetting } from '../../../src/sound/near-rhymes/endings.js';
import { ending } from './codes.js';

const describeEndings = (said) =>
  listEndings(fromArpabet(said)).map(
    ({ from, start, sounds }) => `${from} ${start}: ${toCodes(sounds).map(phonemeName).join(' ')}`,
  );

describe('listEndings', () => {
  it.each([
    ['hmm', 'HH M', []],
    ['at', 'AE1 T', ['lastStress 0: AE T']],
    ['attack', 'AH0 T AE1 K', ['lastStress 2: AE K']],
    ['a guess with no stress', 'K AE T', ['lastStress 1: AE T']],
    ['rabbit', 'R AE1 B IH0 T', ['lastStress 1: AE B AX T']],
    ['happy', 'HH AE1 P IY0', ['lastStress 1: AE P IY']],
    ['sunshine', 'S AH1 N SH AY2 N', ['lastStress 4: AY N', 'earlierStress 1: AH N SH AY N']],
    ['eyesight', 'AY1 S AY2 T', ['lastStress 2: AY T', 'earlierStress 0: AY S AY T']],
    ['inside', 'IH2 N S AY1 D', ['lastStress 3: AY D']],
    ['two main stresses', 'AY1 T IY1', ['lastStress 2: IY']],
    ['enemy', 'EH1 N AH0 M IY0', ['lastStress 0: EH N AX M IY', 'lastSyllable 4: IY']],
    ['cinema', 'S IH1 N AH0 M AH0', ['lastStress 1: IH N AX M AX']],
    ['bikini', 'B IH0 K IY1 N IY0', ['lastStress 3: IY N IY']],
  ])('gives the endings of %s', (_, said, endings) => {
    expect(describeEndings(said)).toEqual(endings);
  });
});

describe("a sound's setting", () => {
  it.each([
    ['IY1', 'plain'],
    ['IH1 T', 'plain'],
    ['IH1 T N', 'plain'],
    ['IH1 M', 'before nasal'],
    ['IH1 N', 'before nasal'],
    ['IH1 NG', 'before nasal'],
    ['IH1 L', 'before l'],
    ['IH1 R', 'before r'],
  ])('for the first vowel of %s is %s', (said, setting) => {
    expect(vowelSetting(ending(said)[0])).toBe(setting);
  });

  it('is final only after the last vowel', () => {
    const [, ...later] = ending('S AY1 L AH0 N T');

    expect(later.map(laterSetting)).toEqual(['inner', 'inner', 'final', 'final']);
  });
});
