import { describe, expect, it } from 'vitest';
import { dayOn, HOUR } from '../../../src/engine/time/calendar.js';
import {
  parseTimezone,
  suggestTimezones,
  timezoneName,
  timezonePlace,
} from '../../../src/engine/time/timezones.js';

const suggested = (text: string) => suggestTimezones(text).map(({ timezone }) => timezone);

function hoursAheadOn(date: string, timezone: string) {
  return (Date.parse(date) - dayOn({ timezone, resetMinute: 0 }, date).opensAt) / HOUR;
}

describe('a time zone', () => {
  it('is found by its own city, another city, or a country that has no other', () => {
    expect(['Kolkata', 'Mumbai', 'India'].map(parseTimezone)).toEqual(
      Array(3).fill('Asia/Kolkata'),
    );
    expect(parseTimezone('Lord Howe')).toBe('Australia/Lord_Howe');
    expect(parseTimezone('Milano')).toBe('Europe/Rome');
    expect(parseTimezone('Australia')).toBeUndefined();
  });

  it.each([
    ['europe/berlin', 'Europe/Berlin'],
    ['AMERICA/NEW YORK', 'America/New_York'],
    ['us/eastern', 'US/Eastern'],
    [' são _ paulo ', 'America/Sao_Paulo'],
    ['London', 'Europe/London'],
    ['gmt', 'UTC'],
    ['UTC+2', '+02:00'],
    ['gmt − 3:30', '-03:30'],
    ['+0545', '+05:45'],
    ['UTC+5.5', '+05:30'],
    ['UTC+14', '+14:00'],
    ['UTC-0', 'UTC'],
  ])('%s is %s', (text, timezone) => expect(parseTimezone(text)).toBe(timezone));

  it.each(['', 'ART', 'MET', 'UTC+14:01', 'UTC+2:75', 'EST+2', 'Mars', '2027-01-01T00:00Z'])(
    '%j is not taken',
    (text) => expect(parseTimezone(text)).toBeUndefined(),
  );

  it('is written with UTC in front only if it is an offset', () => {
    const names = ['+02:00', '-03:30', 'America/Port-au-Prince'].map(timezoneName);
    expect(names).toEqual(['UTC+02:00', 'UTC-03:30', 'America/Port-au-Prince']);
  });

  it.each([
    ['America/New_York', 'New York'],
    ['America/Argentina/Buenos_Aires', 'Buenos Aires'],
    ['UTC', undefined],
    ['Etc/GMT+2', undefined],
    ['+02:00', undefined],
  ])('%s is named for the place %s', (timezone, place) => {
    expect(timezonePlace(timezone)).toBe(place);
  });
});

describe('an abbreviation', () => {
  it.each([
    ['EDT', -4],
    ['MDT', -6],
    ['PDT', -7],
    ['WEST', 1],
    ['CEST', 2],
    ['EEST', 3],
    ['MSK', 3],
    ['JST', 9],
    ['KST', 9],
    // It follows the clocks of its place, and July is winter there.
    ['AEDT', 10],
  ])('%s is a zone that is %i hours ahead in July', (text, hours) => {
    expect(hoursAheadOn('2027-07-01', parseTimezone(text)!)).toBe(hours);
  });

  it.each([
    ['CT', [-6, -5]],
    ['EST', [-5, -5, 11]],
    ['CST', [-6, 8, -6, -5]],
    ['MST', [-7, -7, 8]],
    ['PST', [-8, 8]],
    ['AST', [-4, -4, 3]],
    ['BST', [0, 6]],
    ['IST', [5.5, 0, 2]],
    ['AEST', [11, 10]],
  ])('%s is not guessed at, but suggests zones %j hours ahead in January', (text, hours) => {
    const meanings = suggested(text).slice(0, hours.length);

    expect(parseTimezone(text)).toBeUndefined();
    expect(meanings.map((zone) => hoursAheadOn('2027-01-01', zone))).toEqual(hours);
  });
});

describe('suggested zones', () => {
  it.each([
    ['', 'UTC', 'UTC'],
    ['berl', 'Europe/Berlin', 'Berlin'],
    ['kyi', 'Europe/Kyiv', 'Kyiv'],
    ['mumb', 'Asia/Kolkata', 'Mumbai'],
    ['ork city', 'America/New_York', 'New York City'],
    ['europe/berl', 'Europe/Berlin', 'Berlin'],
    ['america/new york', 'America/New_York', 'New York'],
    ['utc+2', '+02:00', '+02:00'],
    ['pariss', 'Europe/Paris', 'Paris'],
    ['Europe/Lodnon', 'Europe/London', 'London'],
    ['Tokyo time', 'Asia/Tokyo', 'Tokyo'],
    ['los anjelos', 'America/Los_Angeles', 'Los Angeles'],
    ['rime', 'Europe/Rome', 'Rome'],
    ['amstirdem', 'Europe/Amsterdam', 'Amsterdam'],
  ])('for %j start with %s, as %s', (text, timezone, name) => {
    expect(suggestTimezones(text)[0]).toMatchObject({ timezone, name });
  });

  it('put a name that starts with the text before one that only holds it', () => {
    const zones = suggested('lon');
    expect(zones).toContain('Europe/Madrid');
    expect(zones[0]).toMatch(/\/Lon/);
  });

  it.each(['Mordor', 'qom!!', 'rxm'])('are none for %j, which is close to no place', (text) => {
    expect(suggested(text)).toEqual([]);
  });

  it.each([
    ['one slip in three letters', 'kyv'],
    ['two slips in eight letters', 'helsonka'],
    ['two wrong letters that are no swap', 'parxx'],
    ['the right letters in a jumble', 'sirap'],
  ])('are none for %s', (_, text) => expect(suggested(text)).toEqual([]));

  it.each([
    ['kingstowm', ['Kingstown', 'Kingston']],
    ['kingstonn', ['Kingston', 'Kingstown']],
    ['georgetowm', ['Georgetown', 'George Town']],
  ])('for %s put the closer name first', (text, names) => {
    expect(
      suggestTimezones(text)
        .slice(0, 2)
        .map(({ name }) => name),
    ).toEqual(names);
  });

  it('are all taken', () => {
    for (const zone of suggested('')) expect(parseTimezone(zone)).toBe(zone);
  });
});

it.each([
  ['es', 'alemania', 'Europe/Berlin'],
  ['es', 'nueva york', 'America/New_York'],
  ['pl', 'Polska', 'Europe/Warsaw'],
  ['nl', 'belgie', 'Europe/Brussels'],
  ['ru', 'москва', 'Europe/Moscow'],
  ['ru', 'paris', 'Europe/Paris'],
])('in %s, %s suggests %s first', (language, text, timezone) => {
  expect(suggestTimezones(text, language)[0]).toMatchObject({ timezone });
});

it.each([
  ['Roma', 'Europe/Rome'],
  ['warszawa', 'Europe/Warsaw'],
  ['Munchen', 'Europe/Berlin'],
  ['Москва', 'Europe/Moscow'],
])('reads the local name %s as %s', (text, timezone) => {
  expect(parseTimezone(text)).toBe(timezone);
});

it("gives a zone its city's name in another language only if its country has several", () => {
  const names = (text: string) => suggestTimezones(text, 'es-ES').map(({ name }) => name);

  expect(names('nueva york')).toEqual(['hora de Nueva York']);
  expect(names('polonia')).toEqual(['Polonia']);
  expect(names('hora de polonia')).toEqual([]);
});

it.each([
  ['Eastern Time', 'America/New_York'],
  ['central time', 'America/Chicago'],
  ['mountain time', 'America/Denver'],
  ['pacific time', 'America/Los_Angeles'],
  ['est time', 'America/New_York'],
])('suggests for %s the zone %s first', (text, timezone) => {
  expect(suggestTimezones(text)[0]).toMatchObject({ timezone });
});
