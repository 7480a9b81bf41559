import { rawTimeZones } from '@vvo/tzdb';
import { distance } from 'fastest-levenshtein';
import { Temporal } from 'temporal-polyfill';
import { searchKey } from '../language/search-key.js';
import { once } from '../once.js';
import { formatTimeOfDay } from './time-of-day.js';

interface TimezonePlace {
  readonly timezone: string;
  /** A city or a country. */
  readonly name: string;
}

const MAX_OFFSET_MINUTES = 14 * 60;
/** A shorter text is one slip away from too many places. A long one may hold two slips. */
const MIN_MISSPELLED_LENGTH = 4;
const LONG_NAME = 9;
const OFFSET = /^(?:utc|gmt)?([+-])(\d{1,2})(?::?([0-5]\d)|\.(5|75))?$/;

/** What people mean by a zone's short name. One with several meanings is never guessed at. */
const ABBREVIATIONS: Readonly<Record<string, string[]>> = {
  'utc gmt z': ['UTC'],
  'et edt eastern': ['America/New_York'],
  'ct cdt central': ['America/Chicago', 'America/Havana'],
  'mt mdt mountain': ['America/Denver'],
  'pt pdt pacific': ['America/Los_Angeles'],
  est: ['America/New_York', 'America/Panama', 'Australia/Sydney'],
  cst: ['America/Chicago', 'Asia/Shanghai', 'America/Mexico_City', 'America/Havana'],
  mst: ['America/Denver', 'America/Phoenix', 'Asia/Kuala_Lumpur'],
  pst: ['America/Los_Angeles', 'Asia/Manila'],
  ast: ['America/Halifax', 'America/Puerto_Rico', 'Asia/Riyadh'],
  bst: ['Europe/London', 'Asia/Dhaka'],
  ist: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  aest: ['Australia/Sydney', 'Australia/Brisbane'],
  aedt: ['Australia/Sydney'],
  'wet west': ['Europe/Lisbon'],
  'cet cest': ['Europe/Berlin'],
  'eet eest': ['Europe/Athens'],
  msk: ['Europe/Moscow'],
  jst: ['Asia/Tokyo'],
  kst: ['Asia/Seoul'],
};

/** What the built-in languages call their own cities. Intl has no names of cities. */
const LOCAL_NAMES: Readonly<Record<string, string>> = {
  'Europe/Rome': 'Roma,Milano,Napoli,Torino',
  'Europe/Warsaw': 'Warszawa',
  'Europe/Lisbon': 'Lisboa',
  'Europe/Vienna': 'Wien',
  'Europe/Berlin': 'München',
  'Europe/Zurich': 'Genève',
  'Europe/Brussels': 'Bruxelles,Brussel',
  'Europe/Amsterdam': 'Den Haag',
  'Europe/Moscow': 'Москва,Санкт-Петербург',
  'America/Mexico_City': 'Ciudad de México',
  'America/Havana': 'La Habana',
};

function zoneCity(timezone: string): string {
  return timezone.replace(/.*\//, '').replaceAll('_', ' ');
}

function findZone(name: string): string | undefined {
  try {
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return undefined;
  }
}

type KeyedPlace = TimezonePlace & { readonly key: string };

function withKey(place: TimezonePlace): KeyedPlace {
  return { ...place, key: searchKey(place.name) };
}

const knownZones = once(() => {
  // The list can be newer than this Node's own zone data.
  const current = new Set(Intl.supportedValuesOf('timeZone'));
  return rawTimeZones.filter(({ name, group }) =>
    [name, ...group].some((alias) => current.has(alias)),
  );
});

/** The cities that zones are named for come first, then other cities, then countries. */
const places = once(() => {
  const zones = knownZones();
  return [
    ...zones.map(({ name }) => ({ timezone: name, name: zoneCity(name) })),
    ...zones.flatMap((zone) => zone.mainCities.map((name) => ({ timezone: zone.name, name }))),
    ...Object.entries(LOCAL_NAMES).flatMap(([timezone, names]) =>
      names.split(',').map((name) => ({ timezone, name })),
    ),
    ...zones.map((zone) => ({ timezone: zone.name, name: zone.countryName })),
  ].map(withKey);
});

const placesByLanguage = new Map<string, KeyedPlace[]>([['en', []]]);

/** Names each zone's country in a language, and its city too if the country has several zones. */
function placesIn(language: string): KeyedPlace[] {
  const known = placesByLanguage.get(language);
  if (known) return known;
  const countries = new Intl.DisplayNames(language, { type: 'region' });
  const named = knownZones().flatMap(({ name: timeZone, countryCode }, _, zones) => {
    const hasOthers = zones.some(
      (zone) => zone.countryCode === countryCode && zone.name !== timeZone,
    );
    const names = [countries.of(countryCode), hasOthers && zoneNameIn(language, timeZone)];
    return names.flatMap((name) => (name ? withKey({ timezone: timeZone, name }) : []));
  });
  placesByLanguage.set(language, named);
  return named;
}

function zoneNameIn(language: string, timeZone: string): string | undefined {
  const format = new Intl.DateTimeFormat(language, { timeZone, timeZoneName: 'shortGeneric' });
  return format.formatToParts(0).find(({ type }) => type === 'timeZoneName')?.value;
}

function parseOffset(key: string): string | undefined {
  const [, sign, hours, minutes, fraction] =
    OFFSET.exec(key.replace(/\s/g, '').replace(/\p{Dash}/u, '-')) ?? [];
  if (!sign) return undefined;
  const total = Number(`${Number(hours)}.${fraction ?? 0}`) * 60 + Number(minutes ?? 0);
  if (total > MAX_OFFSET_MINUTES) return undefined;
  return total === 0 ? 'UTC' : sign + formatTimeOfDay(total);
}

/** Every zone that the text names exactly. */
function listMatchingZones(text: string): string[] {
  const key = searchKey(text);
  for (const [names, zones] of Object.entries(ABBREVIATIONS)) {
    if (names.split(' ').includes(key.replace(/ time$/, ''))) return zones;
  }
  // Three-letter names are abbreviations, which Node would quietly give a meaning of its own.
  const named = parseOffset(key) ?? (/^[a-z].{3}/.test(key) && findZone(key.replaceAll(' ', '_')));
  if (named) return [named];
  const matches = places().filter((place) => place.key === key);
  return [...new Set(matches.map(({ timezone }) => timezone))];
}

/** Reads an IANA name, a city, or an offset such as `UTC+2`. Undefined if unknown or ambiguous. */
export function parseTimezone(text: string): string | undefined {
  const [only, another] = listMatchingZones(text);
  return another ? undefined : only;
}

/** Counts typing mistakes. Two letters in each other's place are one mistake. */
function countSlips(typed: string, name: string): number {
  const edits = distance(typed, name);
  const sorted = (text: string): string => Array.from(text).sort().join('');
  return edits === 2 && sorted(typed) === sorted(name) ? 1 : edits;
}

/** The places that a key nearly names, closest first: `pariss`, `europe/pairs`, `paris time`. */
function findNearMisses(key: string): TimezonePlace[] {
  const typed = key.replace(/^.*\/| time$/g, '');
  if (typed.length < MIN_MISSPELLED_LENGTH) return [];
  return places()
    .map((place) => ({ ...place, slips: countSlips(typed, place.key) }))
    .filter(({ slips }) => slips <= (typed.length < LONG_NAME ? 1 : 2))
    .sort((one, other) => one.slips - other.slips);
}

/**
 * The zones that the text may mean or be the start of, or else may be a slip for, best first. Places
 * are found by their English names, and by those in `language`.
 */
export function suggestTimezones(text: string, language = 'en'): TimezonePlace[] {
  const key = searchKey(text);
  const all = [...places(), ...placesIn(language)];
  const found = [
    ...listMatchingZones(text || 'UTC').map((timezone) => ({ timezone, name: zoneCity(timezone) })),
    ...all.filter((place) => place.key.startsWith(key)),
    ...all.filter((place) => `${searchKey(place.timezone)} ${place.key}`.includes(key)),
  ];
  const byZone = new Map<string, TimezonePlace>();
  for (const place of found.length > 0 ? found : findNearMisses(key))
    if (!byZone.has(place.timezone)) byZone.set(place.timezone, place);
  return [...byZone.values()];
}

/** Writes a zone as people do: an offset gets `UTC` in front. */
export function timezoneName(timezone: string): string {
  return timezone.replace(/^[+-]/, 'UTC$&');
}

/** The place that a zone is named for, such as `New York`. UTC and offsets have none. */
export function timezonePlace(timezone: string): string | undefined {
  return /^(?!Etc\/).+\//.test(timezone) ? zoneCity(timezone) : undefined;
}
