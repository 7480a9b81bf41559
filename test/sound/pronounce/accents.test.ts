import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { listAccentVariants } from '../../../src/sound/pronounce/accents.js';
import { toArpabet } from '../words.js';

const slur = (said, cost = 0) => listAccentVariants({ phonemes: fromArpabet(said), cost });
const ways = (said) => slur(said).map(({ phonemes }) => toArpabet(phonemes));

describe('everyday speech', () => {
  it.each([
    ['prince', 'prints', 'P R IH1 N S', 'P R IH1 N T S'],
    ['tens', 'tends', 'T EH1 N Z', 'T EH1 N D Z'],
    ['latter', 'ladder', 'L AE1 T AX R', 'L AE1 D AX R'],
    ['hearty', 'hardy', 'HH AA1 R T IY', 'HH AA1 R D IY'],
    ['cot', 'caught', 'K AA1 T', 'K AO1 T'],
  ])('blurs %s and %s, either way and at a cost', (_one, _other, one, other) => {
    expect(ways(one)).toEqual([other]);
    expect(ways(other)).toEqual([one]);
    expect(slur(one, 5)[0].cost).toBeGreaterThan(5);
    expect(slur(one)[0].cost).toBe(slur(other)[0].cost);
  });

  it.each([
    ['catz', 'K AE T Z', 'K AE T S'],
    ['kisd', 'K IH S D', 'K IH S T'],
  ])('unvoices the ending of %s for nothing', (_, spelt, said) => {
    expect(slur(spelt, 2)).toEqual([{ phonemes: fromArpabet(said), cost: 2 }]);
  });

  it.each([
    ['insect', 'IH1 N S EH2 K T'],
    ['pantsuit', 'P AE1 N T S UW2 T'],
    ['frenzy', 'F R EH1 N Z IY0'],
    ['Windsor', 'W IH1 N D Z ER0'],
    ['eczema', 'EH1 K Z AH0 M AH0'],
    ['update', 'AH1 P D EY2 T'],
    ['after', 'AE1 F T ER0'],
    ['under', 'AH1 N D ER0'],
    ['retail', 'R IY1 T EY2 L'],
    ['radar', 'R EY1 D AA2 R'],
    ['core', 'K AO1 R'],
    ['a guess at kar', 'K AA R'],
    ['a guess at kor', 'K AO R'],
  ])('leaves %s alone', (_, said) => expect(ways(said)).toEqual([]));
});
