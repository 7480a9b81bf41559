import { addDays, DAY } from './calendar.js';

type Period = 'today' | 'week' | 'month';

/** Both dates are included. */
export interface DateRange {
  readonly first: string;
  readonly last: string;
}

export function daysBetween(earlier: string, later: string): number {
  return (Date.parse(later) - Date.parse(earlier)) / DAY;
}

function firstOfMonth(date: string): string {
  return `${date.slice(0, 8)}01`;
}

/** The day, week or month that holds a date. Weeks start on Monday. */
export function periodAround(date: string, period: Period): DateRange {
  if (period === 'today') return { first: date, last: date };
  if (period === 'week') {
    const first = addDays(date, -((new Date(date).getUTCDay() + 6) % 7));
    return { first, last: addDays(first, 6) };
  }
  const first = firstOfMonth(date);
  return { first, last: addDays(firstOfMonth(addDays(first, 31)), -1) };
}
