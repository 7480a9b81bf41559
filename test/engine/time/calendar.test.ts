import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dayAfter, dayAt, rescheduleClosing } from '../../../src/engine/time/calendar.js';

describe('the day at an instant', () => {
  it.each([
    // zone, reset minute, now, date, closes
    ['UTC', 0, '2027-01-05T00:00Z', '2027-01-05', '2027-01-06T00:00Z'],
    ['UTC', 0, '2027-01-05T23:59:59.999Z', '2027-01-05', '2027-01-06T00:00Z'],
    ['UTC', 570, '2027-01-05T09:29Z', '2027-01-04', '2027-01-05T09:30Z'],
    ['Asia/Kathmandu', 0, '2028-02-28T18:15Z', '2028-02-29', '2028-02-29T18:15Z'],
    ['+02:00', 1140, '2026-12-31T17:00Z', '2026-12-31', '2027-01-01T17:00Z'],
    // Clocks go forward: the day has 23 hours, and a reset in the gap comes an hour later.
    ['America/New_York', 0, '2027-03-14T05:00Z', '2027-03-14', '2027-03-15T04:00Z'],
    ['America/New_York', 150, '2027-03-14T07:15Z', '2027-03-13', '2027-03-14T07:30Z'],
    // Clocks go back: the day has 25 hours, and a reset in the repeated hour happens once.
    ['America/New_York', 0, '2027-11-07T04:00Z', '2027-11-07', '2027-11-08T05:00Z'],
    ['America/New_York', 90, '2027-11-07T06:10Z', '2027-11-07', '2027-11-08T06:30Z'],
    // Clocks go back across midnight, so the local date itself repeats.
    ['America/St_Johns', 0, '2010-11-07T02:45Z', '2010-11-07', '2010-11-08T03:30Z'],
    // Samoa had no 30 December 2011.
    ['Pacific/Apia', 0, '2011-12-30T10:00Z', '2011-12-31', '2011-12-31T10:00Z'],
  ])('in %s with reset at minute %i, %s is %s', (timezone, resetMinute, now, date, closes) => {
    expect(dayAt({ timezone, resetMinute }, Date.parse(now))).toMatchObject({
      date,
      closesAt: Date.parse(closes),
    });
  });

  it('holds that instant, and is followed at once by a later date', () => {
    const schedule = fc.record({
      timezone: fc.constantFrom('Europe/London', 'America/Nuuk', 'Australia/Lord_Howe'),
      resetMinute: fc.constantFrom(0, 30, 90, 135, 720, 1410),
    });
    const nearAChange = fc
      .tuple(
        fc.constantFrom('2027-03-28', '2027-04-04', '2027-10-03', '2027-10-31'),
        fc.integer({ min: -100, max: 100 }),
      )
      .map(([date, steps]) => Date.parse(date) + steps * 900_000);
    fc.assert(
      fc.property(schedule, nearAChange, (rules, now) => {
        const day = dayAt(rules, now);
        const next = dayAt(rules, day.closesAt);
        expect(day.opensAt <= now && now < day.closesAt).toBe(true);
        expect(next.opensAt).toBe(day.closesAt);
        expect(Date.parse(next.date) - Date.parse(day.date)).toBe(86_400_000);
      }),
      { numRuns: 25 },
    );
  });
});

describe('the day to open at noon on 5 January', () => {
  it.each([
    [undefined, '2027-01-05'],
    ['2027-01-01', '2027-01-05'],
    ['2027-01-05', '2027-01-06'],
    ['2027-01-06', '2027-01-07'],
  ])('after %s is %s, so that no date is had twice', (last, date) => {
    const day = dayAfter(
      { timezone: 'UTC', resetMinute: 0 },
      Date.parse('2027-01-05T12:00Z'),
      last,
    );
    expect(day).toMatchObject({ date, opensAt: Date.parse(date) });
  });
});

describe('4 January in UTC, being played when the schedule changes,', () => {
  it.each([
    ['UTC', 0, '2027-01-05T00:00Z', '2027-01-05'],
    ['UTC', 570, '2027-01-05T09:30Z', '2027-01-05'],
    ['Europe/Berlin', 0, '2027-01-05T00:00Z', '2027-01-05'],
    ['America/Los_Angeles', 0, '2027-01-05T08:00Z', '2027-01-05'],
    ['Pacific/Pago_Pago', 1380, '2027-01-06T10:00Z', '2027-01-05'],
    // The new day would have exactly twelve hours left, and then a minute less.
    ['+12:00', 0, '2027-01-05T00:00Z', '2027-01-05'],
    ['+12:01', 0, '2027-01-05T11:59Z', '2027-01-06'],
    ['Pacific/Kiritimati', 0, '2027-01-05T10:00Z', '2027-01-06'],
  ])('to %s at minute %i closes at %s, for %s', (timezone, resetMinute, closes, nextDate) => {
    const schedule = { timezone, resetMinute };
    const closesAt = rescheduleClosing(schedule, '2027-01-04', Date.parse('2027-01-05'));
    expect([closesAt, dayAt(schedule, closesAt).date]).toEqual([Date.parse(closes), nextDate]);
  });
});

it('does not open a puzzle on a later local date than it bears', () => {
  // At 01:00 on the 6th, the day that opened at 23:00 on the 5th has 22 hours to run.
  const schedule = { timezone: 'UTC', resetMinute: 23 * 60 };
  const closesAt = rescheduleClosing(schedule, '2027-01-04', Date.parse('2027-01-06T01:00Z'));
  expect(closesAt).toBe(Date.parse('2027-01-06T23:00Z'));
});
