import { describe, expect, it } from 'vitest';
import { daysBetween, periodAround } from '../../../src/engine/time/periods.js';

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

it('counts the days between dates across a leap day', () => {
  expect(daysBetween('2028-02-27', '2028-03-01')).toBe(3);
});
