// The words that a language uses in dates. Most come from Intl, so a new language needs no table.
import { searchKey } from '../language/search-key.js';
import { DAY } from './calendar.js';
import { EVERYDAY_WORDS } from './everyday-words.js';

export interface DateWords {
  /** The names of each month, from January. */
  readonly months: readonly (readonly string[])[];
  /** The names of each weekday, from Sunday. */
  readonly weekdays: readonly (readonly string[])[];
  /** Words that stand between the parts of a date, such as the Spanish "de". */
  readonly fillers: readonly string[];
  /** Words that say which way to look for a weekday, such as "last" and "next". */
  readonly last: readonly string[];
  readonly next: readonly string[];
  /** The days from today that a phrase means. `0` stands for a number that multiplies them. */
  readonly relative: ReadonlyMap<string, number>;
}

const A_SUNDAY = Date.UTC(2023, 0, 1);
/** Between them, these numbers take every plural form of a language. */
const COUNTS = [1, 2, 3, 5, 11, 21];
const DAYS_IN = { day: 1, week: 7 } as const;

/** Splits a text into its numbers and words, without case, accents or apostrophes. */
export function splitDateText(text: string): string[] {
  const folded = searchKey(text).replace(/['’ʼ]/g, '');
  return folded.match(/\d+|\p{L}+(?:-\p{L}+)*/gu) ?? [];
}

/** The form in which a phrase is looked up in `relative`. */
export function toPhrase(tokens: readonly string[]): string {
  return tokens.join(' ').replace(/\d+/g, '0').replaceAll('-', ' ');
}

function toKey(text: string): string {
  return toPhrase(splitDateText(text));
}

/** The words that these formats write for one part of a date. */
function wordsOfPart(
  formats: readonly Intl.DateTimeFormat[],
  type: Intl.DateTimeFormatPartTypes,
  instant: number,
): string[] {
  return formats
    .flatMap((format) => format.formatToParts(instant))
    .flatMap((part) => (part.type === type ? splitDateText(part.value) : []))
    .filter((token) => !/\d/.test(token));
}

function relativePhrases(locale: string): Map<string, number> {
  const phrases = new Map<string, number>();
  const inWords = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const inNumbers = new Intl.RelativeTimeFormat(locale, { numeric: 'always' });
  for (const days of [-2, -1, 0, 1, 2]) phrases.set(toKey(inWords.format(days, 'day')), days);
  // A language with no word for two days ago has written a number above, which these replace.
  for (const unit of ['day', 'week'] as const) {
    for (const count of COUNTS.flatMap((each) => [each, -each])) {
      const phrase = toKey(inNumbers.format(count, unit));
      phrases.set(phrase, Math.sign(count) * DAYS_IN[unit]);
    }
  }
  return phrases;
}

function collectWords(locale: string): DateWords {
  // Some languages inflect a month's name after a day, so it is written both alone and in a date.
  const styles: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full' },
    { month: 'long' },
    { month: 'short' },
    { day: 'numeric', month: 'short' },
    { weekday: 'long' },
    { weekday: 'short' },
  ];
  const formats = styles.map(
    (style) => new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' }),
  );
  const everyday = EVERYDAY_WORDS[new Intl.Locale(locale).language];
  const withOtherForms = (names: string[]): string[] => [
    ...names,
    ...Object.entries(everyday?.forms ?? {})
      .filter(([, usual]) => names.includes(toKey(usual)))
      .map(([form]) => toKey(form)),
  ];
  const phrases = Object.entries(everyday?.relative ?? {});
  return {
    months: Array.from({ length: 12 }, (_, month) =>
      withOtherForms(wordsOfPart(formats, 'month', Date.UTC(2023, month))),
    ),
    weekdays: Array.from({ length: 7 }, (_, day) =>
      withOtherForms(wordsOfPart(formats, 'weekday', A_SUNDAY + day * DAY)),
    ),
    fillers: [
      ...wordsOfPart(formats, 'literal', A_SUNDAY),
      ...splitDateText(everyday?.fillers ?? ''),
    ],
    last: splitDateText(everyday?.last ?? ''),
    next: splitDateText(everyday?.next ?? ''),
    relative: new Map([
      ...relativePhrases(locale),
      ...phrases.map(([phrase, days]) => [toKey(phrase), days] as const),
    ]),
  };
}

const collected = new Map<string, DateWords>();

/** Intl's formatters are slow to create, so each locale's words are collected once. */
export function dateWords(locale: string): DateWords {
  const words = collected.get(locale) ?? collectWords(locale);
  collected.set(locale, words);
  return words;
}
