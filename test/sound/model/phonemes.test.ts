import { describe, expect, it } from 'vitest';
import {
  countSyllables,
  fromArpabet,
  hasStress,
  removeStress,
  rhymeKey,
  soundKey,
} from '../../../src/sound/model/phonemes.js';
import { toArpabet } from '../words.js';

describe('reading ARPAbet', () => {
  it.each([
    ['keeps sounds and both stresses', 'M UW1 N L AY2 T', 'M UW1 N L AY2 T'],
    ['reduces an unstressed AH or IH', 'AH0 B IH1 L IH0 T IY0', 'AX B IH1 L IX T IY'],
    ['gives ER its R', 'B ER1 D', 'B ER1 R D'],
    ['does so where stress is unknown', 'B ER D', 'B ER R D'],
    ['reduces an unstressed ER', 'B AH1 T ER0', 'B AH1 T AX R'],
    ['does not double that R', 'F ER1 R IY0', 'F ER1 R IY'],
  ])('%s', (_, text, held) => expect(toArpabet(fromArpabet(text))).toBe(held));
});

describe('a pronunciation', () => {
  it.each([
    ['SH', 0],
    ['B L UW1', 1],
    ['AY0 D IY1 AH0', 3],
  ])('%s has %i syllables', (said, count) => expect(countSyllables(fromArpabet(said))).toBe(count));

  it('can lose its stress', () => {
    const stressed = fromArpabet('M UW1 N L AY2 T');

    expect(toArpabet(removeStress(stressed))).toBe('M UW N L AY T');
    expect([stressed, removeStress(stressed)].map(hasStress)).toEqual([true, false]);
  });

  it.each([
    ['IH1 N S AY2 T', 'IH2 N S AY1 T', true],
    ['R OW1 Z IH0 Z', 'R OW1 Z AH0 Z', true],
    ['B IH1 T', 'B AH1 T', false],
    ['B AH0 T', 'B AH1 T', false],
  ])('%s sounds as %s does: %s', (one, other, isSame) => {
    expect(soundKey(fromArpabet(one)) === soundKey(fromArpabet(other))).toBe(isSame);
  });
});

describe('the part that rhymes', () => {
  it.each([
    ['delight', 'D IH0 L AY1 T', 'AY T'],
    ['moonlight', 'M UW1 N L AY2 T', 'AY T'],
    ['agree', 'AE2 G R IY1', 'IY'],
    ['potato', 'P AH0 T EY1 T OW2', 'EY T OW'],
    ['pedigree', 'P EH1 D AH0 G R IY2', 'EH D AX G R IY'],
    ['rainbows', 'R EY1 N B OW2 Z', 'OW Z'],
    ['birthday', 'B ER1 TH D EY2', 'EY'],
    ['value', 'V AE1 L Y UW0', 'AE L Y UW'],
    ['a guess at hapy', 'HH AE P IY', 'AE P IY'],
    ['a guess at kompleet', 'K AA M P L IY T', 'IY T'],
    ['a guess at lemun', 'L EH M AX N', 'EH M AX N'],
    ['a guess at tree', 'T R IY', 'IY'],
    ['hmm', 'HH M', 'HH M'],
  ])('of %s (%s) is %s', (_, said, rhyme) => {
    expect(toArpabet(rhymeKey(fromArpabet(said)))).toBe(rhyme);
  });
});
