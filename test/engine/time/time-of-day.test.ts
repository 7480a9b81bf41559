import { describe, expect, it } from 'vitest';
import { formatTimeOfDay, parseTimeOfDay } from '../../../src/engine/time/time-of-day.js';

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
    ['19:30h', 1170],
    ['19.30 Uhr', 1170],
    ['19u30', 1170],
    ['19 uur', 1140],
    ['19 ч', 1140],
    ['18:00:00', 1080],
    ['1a', 60],
    ['７：３０', 450],
    ['12am', 0],
    ['12pm', 720],
    ['Noon', 720],
    ['midday', 720],
    ['midnight', 0],
    ['24:00', 0],
  ])('%s is minute %i', (text, minute) => expect(parseTimeOfDay(text)).toBe(minute));

  it.each(['', '25:00', '24:30', '9:60', '9:5', '13pm', '0am', '-1', '7pm EST', 'constructor'])(
    '%j is not one',
    (text) => expect(parseTimeOfDay(text)).toBeUndefined(),
  );

  it('is written on a 24-hour clock, with two digits each side', () => {
    expect([0, 545, 1439].map(formatTimeOfDay)).toEqual(['00:00', '09:05', '23:59']);
  });
});
