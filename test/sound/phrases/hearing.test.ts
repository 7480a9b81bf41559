import { describe, expect, it } from 'vitest';
import { EditDistance } from '../../../src/sound/costs/edits.js';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import {
  changeTerms,
  costOfTerms,
  gapTerms,
  hearingCosts,
  nearExactCosts,
  STARTING_HEARING,
} from '../../../src/sound/phrases/hearing.js';

const code = (name) => fromArpabet(name).charCodeAt(0);
const distance = (costs, asked, meant) =>
  new EditDistance(fromArpabet(asked), costs).costTo(fromArpabet(meant));
const near = (amount) => expect.closeTo(amount, 4);

describe('the terms', () => {
  // A vowel's gap is half the distance between the two on the chart in articulation.ts.
  it.each([
    ['T', 'T', {}],
    ['IY1', 'IY2', {}],
    ['T', 'D', { 'T>D': 1, voicingAlone: 1 }],
    ['P', 'D', { 'P>D': 1, consonant: 1, place: 1, manner: 0, voicing: 1, nasals: 0 }],
    ['P', 'S', { 'P>S': 1, consonant: 1, place: 1, manner: 1, voicing: 0, nasals: 0 }],
    ['N', 'NG', { 'N>NG': 1, consonant: 1, place: 0.5, manner: 0, voicing: 0, nasals: 1 }],
    ['IY1', 'UW1', { 'IY>UW': 1, vowel: 1, vowelGap: near(Math.hypot(2, 1) / 2), stressed: 1 }],
    ['IY1', 'UW2', { 'IY>UW': 1, vowel: 1, vowelGap: near(Math.hypot(2, 1) / 2), stressed: 0 }],
    [
      'AH1',
      'AH0',
      { 'AH>AX': 1, meantReduced: 1, meantReducedGap: near(Math.hypot(0.3, 0.2) / 2), stressed: 0 },
    ],
    [
      'AH0',
      'AH1',
      { 'AX>AH': 1, askedReduced: 1, askedReducedGap: near(Math.hypot(0.3, 0.2) / 2), stressed: 1 },
    ],
    [
      'IH0',
      'AH0',
      { 'IX>AX': 1, meantReduced: 1, meantReducedGap: near(Math.hypot(0.7, 0.5) / 2), stressed: 0 },
    ],
  ])('for hearing %s where %s was said', (asked, meant, terms) => {
    expect(Object.fromEntries(changeTerms(code(asked), code(meant)))).toEqual(terms);
  });

  it.each([
    ['AX', 'schwa'],
    ['IY', 'vowel'],
    ['HH', 'h'],
    ['T', 'tap'],
    ['D', 'tap'],
    ['Y', 'glide'],
    ['W', 'glide'],
    ['R', 'r'],
    ['K', 'consonant'],
  ])('for an extra or missing %s name its kind, %s, which has a starting weight', (name, kind) => {
    for (const side of ['extra', 'missing'] as const) {
      expect(gapTerms(side, code(name))).toEqual([
        [`${side} ${kind}`, 1],
        [`${side} ${name}`, 1],
      ]);
      expect(STARTING_HEARING[`${side} ${kind}`]).toBeGreaterThan(0);
    }
  });

  it('cost their weighted sum, in which an absent weight is 0', () => {
    expect(
      costOfTerms({ a: 2, b: 3 }, [
        ['a', 4],
        ['b', 0.5],
        ['c', 9],
      ]),
    ).toBe(9.5);
  });

  it('cost at least 0.05, unless there are none', () => {
    expect(costOfTerms({ a: -2 }, [['a', 1]])).toBe(0.05);
    expect(costOfTerms({ a: 2 }, [])).toBe(0);
  });
});

describe('the costs of hearing', () => {
  let built;
  const costs = () => (built ??= hearingCosts({ ...STARTING_HEARING, 'T>D': 0.25 }));

  it.each([
    ['T IY1', 'T IY2', 0],
    ['T IY1', 'D IY1', 1.5 + 0.25],
    ['D IY1', 'T IY1', 1.5],
    ['N IY1', 'NG IY1', 3 + 2.5 / 2 - 1.5],
    ['K IY1', 'IY1', 6],
    ['IY1', 'K IY1', 5],
    ['S S', 'S', 0.5],
  ])('%s for %s are %d', (asked, meant, cost) => {
    expect(distance(costs(), asked, meant)).toBe(cost);
  });

  it('never take a vowel for a consonant, or swap two sounds', () => {
    const fresh = hearingCosts(STARTING_HEARING);
    expect(distance(fresh, 'K', 'IY1')).toBe(6 + 7);
    expect(fresh.swap).toBe(Infinity);
  });
});

it('near-exact costs allow only a change of stress or weak vowel, and a doubled sound', () => {
  const costs = nearExactCosts();
  const measure = (pairs) => pairs.map((pair) => distance(costs, ...pair.split('/')));
  expect(measure(['IY1/IY2', 'AH0/IH0', 'S S/S'])).toEqual([0, 0, 1]);
  const refused = ['AH0/AH1', 'AH1/AH0', 'T/D', 'S T/S', 'S/S T', 'S T/T S'];
  expect(measure(refused)).toEqual(refused.map(() => Infinity));
});
