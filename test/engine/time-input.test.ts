import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../src/engine/time-of-day.js';
import { parseTimezone, suggestTimezones } from '../../src/engine/timezones.js';

describe('a time of day', () => {
  it.each([
    ['9:30', 570],
    ['09.30', 570],
    ['0930', 570],
    ['7', 420],
    ['7pm', 1140],
    ['7:15 P.M.', 1155],
    ['19h30', 1170],
    ['19h', 1140],
    ['18:00:00', 1080],
    ['12am', 0],
    ['12pm', 720],
    ['Noon', 720],
    ['midnight', 0],
    ['24:00', 0],
  ])('%s is minute %i', (text, minute) => expect(parseTimeOfDay(text)).toBe(minute));

  it.each(['', '25:00', '24:30', '9:60', '9:5', '13pm', '0am', '-1', '7pm EST'])(
    '%j is not one',
    (text) => expect(parseTimeOfDay(text)).toBeUndefined(),
  );
});

describe('a time zone', () => {
  it.each([
    ['europe/berlin', 'Europe/Berlin'],
    ['AMERICA/NEW YORK', 'America/New_York'],
    ['us/eastern', 'US/Eastern'],
    ['Mumbai', 'Asia/Kolkata'],
    ['são paulo', 'America/Sao_Paulo'],
    ['London', 'Europe/London'],
    ['gmt', 'UTC'],
    ['JST', 'Asia/Tokyo'],
    ['UTC+2', '+02:00'],
    ['gmt − 3:30', '-03:30'],
    ['+0545', '+05:45'],
    ['UTC+5.5', '+05:30'],
    ['UTC-0', 'UTC'],
  ])('%s is %s', (text, timezone) => expect(parseTimezone(text)).toBe(timezone));

  it.each(['IST', 'cst', 'EST', 'BST', 'ART', 'UTC+15', 'UTC+2:75', 'Mars', '2027-01-01T00:00Z'])(
    '%s is not taken',
    (text) => expect(parseTimezone(text)).toBeUndefined(),
  );

  it.each([
    ['IST', ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem']],
    ['berl', ['Europe/Berlin']],
    ['kyi', ['Europe/Kyiv']],
    ['utc+2', ['+02:00']],
  ])('%s suggests %j first', (text, zones) => {
    const suggested = suggestTimezones(text).map(({ timezone }) => timezone);
    expect(suggested.slice(0, zones.length)).toEqual(zones);
  });

  it('takes every zone that it suggests', () => {
    for (const { timezone } of suggestTimezones('')) expect(parseTimezone(timezone)).toBe(timezone);
  });
});
