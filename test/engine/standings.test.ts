import { describe, expect, it } from 'vitest';
import { periodAround } from '../../src/engine/periods.js';
import { rank } from '../../src/engine/ranks.js';

describe('a period', () => {
  it.each([
    ['2027-01-03', 'week', '2026-12-28', '2027-01-03'],
    ['2027-01-04', 'week', '2027-01-04', '2027-01-10'],
    ['2028-02-10', 'month', '2028-02-01', '2028-02-29'],
    ['2026-12-31', 'month', '2026-12-01', '2026-12-31'],
    ['2027-01-04', 'today', '2027-01-04', '2027-01-04'],
  ] as const)('around %s, the %s is %s to %s', (date, period, first, last) => {
    expect(periodAround(date, period)).toEqual({ first, last });
  });
});

it('ties share a rank', () => {
  const scores = [3, 9, 5, 9, 5].map((points, index) => ({ userId: 'abcde'[index], points }));
  expect(rank(scores).map((each) => `${each.rank}${each.userId}`)).toEqual([
    '1b',
    '1d',
    '3c',
    '3e',
    '5a',
  ]);
});
