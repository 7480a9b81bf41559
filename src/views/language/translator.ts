// `npm run messages` writes these types from locales/en.json. The build and the checks run it too.
import type { Messages } from '#locales/messages.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { BASE_LANGUAGE, catalogue, commandPlaceholders } from './catalogue.js';
import { dateFormat, displayNames, listFormat, numberFormat } from './formatters.js';

/** The locale for English text whose reader's region is not known, such as a channel's posts. */
export const DEFAULT_LOCALE = 'en-GB';

type MessageKey = keyof Messages;

/** The values that a message needs. If the key is one of several, it needs the values of them all. */
type Values<Key extends MessageKey> = Messages[Key] extends (values: infer Needed) => string
  ? Needed
  : never;

/** The keys of the messages that need no values. */
export type PlainKey = {
  [Key in MessageKey]: unknown extends Values<Key> ? Key : never;
}[MessageKey];

/** The id that Discord gave each command, by the command's full name. */
export type CommandIds = ReadonlyMap<string, string>;

/** Writes text for one locale. Views call it `t`. */
export interface Translator {
  <Key extends MessageKey>(
    key: Key,
    ...values: unknown extends Values<Key> ? [] : [values: Values<Key>]
  ): string;
  /** The locale that dates and numbers are written in. */
  readonly locale: string;
  /** The language of the text: the locale's own if that has a file, and otherwise English. */
  readonly language: string;
  number(value: number): string;
  /** Takes a calendar date, such as `2027-01-04`, which is the same in every time zone. */
  date(date: string): string;
  dateWithWeekday(date: string): string;
  /** Gives a part of a date in few letters, such as `4 Jan`, `Jan` or `Mon`. */
  shortDate(date: string, part: keyof typeof SHORT_DATES): string;
  dateRange(dates: { readonly first: string; readonly last: string }): string;
  /** Takes minutes after midnight. */
  timeOfDay(minutes: number): string;
  /** Lists at most `limit` items, and then says how many more there are. */
  list(items: readonly string[], limit?: number): string;
  /** Joins items with "or". */
  alternatives(items: readonly string[]): string;
  languageName(tag: string): string;
  /** Mentions a slash command. The mention is clickable if the command's id is known. */
  command(name: string): string;
}

const CALENDAR_DATE = { dateStyle: 'long', timeZone: 'UTC' } as const;
const WITH_WEEKDAY = { ...CALENDAR_DATE, dateStyle: 'full' } as const;
const TIME_OF_DAY = { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' } as const;
const SHORT_DATES = {
  day: { day: 'numeric', month: 'short', timeZone: 'UTC' },
  month: { month: 'short', timeZone: 'UTC' },
  weekday: { weekday: 'short', timeZone: 'UTC' },
} as const;

/** Some languages write the first of a month as an ordinal, which Intl does not do. */
const FIRST_OF_MONTH: Readonly<Partial<Record<string, string>>> = { fr: '1er' };

/** Takes a date whose month is a name, so that a lone 1 can only be its day. */
function withOrdinalFirst(text: string, locale: string): string {
  const first = FIRST_OF_MONTH[locale.split('-')[0] ?? locale];
  return first ? text.replace(/\b1\b/g, first) : text;
}

function supportedLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale)[0] ?? DEFAULT_LOCALE;
  } catch {
    return DEFAULT_LOCALE;
  }
}

/** Dates and numbers follow the locale, even where the text falls back to English. */
export function createTranslator(asked = DEFAULT_LOCALE, commandIds?: CommandIds): Translator {
  const locale = supportedLocale(asked);
  const [language = BASE_LANGUAGE] = catalogue.languagesFor(locale);

  const command = (name: string): string => {
    const id = commandIds?.get(name);
    return id ? `</${name}:${id}>` : `\`/${name}\``;
  };
  const commands = Object.fromEntries(
    commandPlaceholders().map(({ name, placeholder }) => [placeholder, command(name)]),
  );
  // The values inherit the commands, which saves copying them for every message.
  const translate = (key: MessageKey, values?: unknown): string =>
    catalogue
      .message(locale, key)
      .format(Object.assign(Object.create(commands) as typeof commands, values)) as string;
  const writeDate = (date: string, style: Intl.DateTimeFormatOptions): string =>
    withOrdinalFirst(dateFormat(locale, style).format(Date.parse(date)), locale);

  return Object.assign(translate, {
    locale,
    language,
    command,
    number: (value) => numberFormat(locale, {}).format(value),
    date: (date) => writeDate(date, CALENDAR_DATE),
    dateWithWeekday: (date) => writeDate(date, WITH_WEEKDAY),
    shortDate: (date, part) => writeDate(date, SHORT_DATES[part]),
    dateRange({ first, last }) {
      const range = dateFormat(locale, CALENDAR_DATE).formatRange(
        Date.parse(first),
        Date.parse(last),
      );
      return withOrdinalFirst(range.replace(/\s/g, ' '), locale);
    },
    timeOfDay: (minutes) => dateFormat(locale, TIME_OF_DAY).format(minutes * MINUTE),
    list(all, limit = all.length) {
      // Intl's lists would put "and" before the last item in some languages, and not in others.
      const items = all.slice(0, limit).join(', ');
      const count = all.length - limit;
      return count > 0 ? translate('common.and-more', { items, count }) : items;
    },
    alternatives: (items) => listFormat(language, { type: 'disjunction' }).format(items),
    languageName: (tag) =>
      displayNames(language, { type: 'language', fallback: 'none' }).of(tag) ?? tag,
  } satisfies Pick<Translator, keyof Translator>);
}

/** A message that is written later, once its reader is known. */
export type Phrase = PlainKey | ((t: Translator) => string);

export function translatePhrase(t: Translator, phrase: Phrase): string {
  return typeof phrase === 'string' ? t(phrase) : phrase(t);
}
