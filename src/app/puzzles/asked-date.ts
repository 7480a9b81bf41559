import { addDays } from '../../engine/time/calendar.js';
import { type DateContext, readDate } from '../../engine/time/typed-dates.js';

/** A date that someone typed, with the locale to read it in. */
export interface TypedDate {
  readonly text: string;
  readonly locale: string;
}

export type UnclearDate =
  | { readonly kind: 'not-a-date'; readonly text: string; readonly example: string }
  | { readonly kind: 'ambiguous-date'; readonly text: string; readonly dates: readonly string[] };

/** `today` is the date of the channel's puzzle, which need not be the date where the user is. */
export function readAskedDate(
  { text, locale }: TypedDate,
  today: string,
  looks: DateContext['looks'],
): string | UnclearDate {
  const dates = readDate(text, { today, looks, locale });
  if (dates.length > 1) return { kind: 'ambiguous-date', text, dates };
  const example = addDays(today, looks === 'back' ? -1 : 1);
  return dates[0] ?? { kind: 'not-a-date', text, example };
}

export interface DateSuggestions {
  /** The dates on offer that the typed text means. */
  readonly readings: readonly string[];
  /** More dates on offer, best first, for a text that is only the start of a date. */
  readonly others: readonly string[];
}
