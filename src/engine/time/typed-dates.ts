// Reads a date as people type it, in their own language or in English.
import { addDays } from './calendar.js';
import { type DateWords, dateWords, splitDateText, toPhrase } from './date-words.js';

export interface DateContext {
  /** The date that words such as "yesterday" count from. */
  readonly today: string;
  /** Where to find a weekday, or a date that has no year. */
  readonly looks: 'back' | 'forward';
  readonly locale: string;
}

const YEARS = { first: 2000, last: 2999 };
/** The longest wait for a 29 February. */
const YEARS_SEARCHED = 8;
const SHORTEST_ABBREVIATION = 3;
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th|er|e|[º°])(?!\p{L})/giu;

function isNumber(token: string): boolean {
  return /^\d/.test(token);
}

/** The index of the only entry that has this name, or else of the only one that it abbreviates. */
function findName(names: DateWords['months'], word: string): number | undefined {
  const exact = names.findIndex((forms) => forms.includes(word));
  if (exact >= 0) return exact;
  if (word.length < SHORTEST_ABBREVIATION) return undefined;
  const [first, ...others] = names.flatMap((forms, index) =>
    forms.some((form) => form.startsWith(word)) ? [index] : [],
  );
  return others.length === 0 ? first : undefined;
}

/** Gives no date if the calendar has no such day. */
function calendarDate(year: number, month: number, day: number): string[] {
  if (year < YEARS.first || year > YEARS.last || day > 31) return [];
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 ? [date.toISOString().slice(0, 10)] : [];
}

/** With no year, it is the nearest such date in the context's direction, which may be today. */
function findDate(context: DateContext, day: number, month: number, year?: string): string[] {
  if (year !== undefined)
    return calendarDate(Number(year) + (year.length === 2 ? YEARS.first : 0), month, day);
  const { today, looks } = context;
  const step = looks === 'back' ? -1 : 1;
  return Array.from({ length: YEARS_SEARCHED + 1 }, (_, n) => parseInt(today) + n * step)
    .flatMap((each) => calendarDate(each, month, day))
    .filter((date) => (looks === 'back' ? date <= today : date >= today))
    .slice(0, 1);
}

/** Everyone who writes dates with dots puts the day first. With other signs, customs differ. */
function readNumbers(text: string, tokens: readonly string[], context: DateContext): string[] {
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(tokens.join(' '))?.slice(1) ?? tokens;
  const [first = '', second, third] = parts;
  if (second === undefined || parts.length > 3) return [];
  if (first.length === 4)
    return third ? findDate(context, Number(third), Number(second), first) : [];
  const dayFirst = findDate(context, Number(first), Number(second), third);
  if (/\d\./.test(text)) return dayFirst;
  const monthFirst = findDate(context, Number(second), Number(first), third);
  return [...new Set([...dayFirst, ...monthFirst])].sort();
}

function readRelative(tokens: readonly string[], words: DateWords, today: string): string[] {
  const counted = tokens.join(' ').replace(/\ba (?=day|week)/, '1 ');
  const days = words.relative.get(toPhrase([counted]));
  const count = /\d+/.exec(counted)?.[0] ?? '1';
  return days === undefined || count.length > 3 ? [] : [addDays(today, days * Number(count))];
}

/** A weekday is never today: on a Monday, "Monday" is a week away. */
function readWeekday(names: readonly string[], words: DateWords, context: DateContext): string[] {
  const isLast = names.some((word) => words.last.includes(word));
  const isNext = names.some((word) => words.next.includes(word));
  const directions = isLast ? words.last : words.next;
  const [name = '', ...others] = names.filter((word) => !directions.includes(word));
  const weekday = findName(words.weekdays, name);
  if (weekday === undefined || others.length > 0) return [];
  const step = isLast || (!isNext && context.looks === 'back') ? -1 : 1;
  const distance = (step * (weekday - new Date(context.today).getUTCDay()) + 7) % 7 || 7;
  return [addDays(context.today, step * distance)];
}

/** Reads a day and a month's name in either order. A weekday beside them adds nothing. */
function readNamedMonth(
  names: readonly string[],
  numbers: readonly string[],
  words: DateWords,
  context: DateContext,
): string[] {
  const [first = '', second] = numbers;
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  if (day === undefined || numbers.length > 2) return [];
  return names.flatMap((name, index) => {
    const month = findName(words.months, name);
    const others = names.toSpliced(index, 1);
    const fits = others.every((other) => findName(words.weekdays, other) !== undefined);
    return month !== undefined && fits ? findDate(context, Number(day), month + 1, year) : [];
  });
}

function readWords(tokens: readonly string[], words: DateWords, context: DateContext): string[] {
  const relative = readRelative(tokens, words, context.today);
  if (relative.length > 0) return relative;
  const numbers = tokens.filter(isNumber);
  const names = tokens.filter((token) => !isNumber(token) && !words.fillers.includes(token));
  return numbers.length === 0
    ? readWeekday(names, words, context)
    : [...new Set(readNamedMonth(names, numbers, words, context))];
}

/** Gives each date that the text may mean: none if it is no date, and two if it is ambiguous. */
export function readDate(text: string, context: DateContext): string[] {
  const tokens = splitDateText(text.replace(ORDINAL_ENDING, ' '));
  if (tokens.every(isNumber)) return readNumbers(text, tokens, context);
  const own = readWords(tokens, dateWords(context.locale), context);
  return own.length > 0 ? own : readWords(tokens, dateWords('en'), context);
}

/** Like `readDate`, for a text that is still being typed: "yest" may become "yesterday". */
export function readDateSoFar(text: string, context: DateContext): string[] {
  const start = toPhrase(splitDateText(text));
  const completed = [context.locale, 'en']
    .flatMap((locale) => [...dateWords(locale).relative])
    .filter(([phrase]) => start.length >= SHORTEST_ABBREVIATION && phrase.startsWith(start))
    .flatMap(([phrase, days]) => (phrase.includes('0') ? [] : [addDays(context.today, days)]));
  return [...new Set([...readDate(text, context), ...completed])];
}
