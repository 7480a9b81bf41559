// How a player did on each day of the last few weeks.
import { addDays } from '../../engine/time/calendar.js';
import { daysBetween, periodAround } from '../../engine/time/periods.js';
import type { Transaction } from '../core/app.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { DayOutcome } from '../core/records/results.js';

const CALENDAR_WEEKS = 12;
const DAYS_IN_A_WEEK = 7;

/** A number is a win in that many guesses. Today is `open` until the player's game has ended. */
export type DayScore = number | 'not-won' | 'not-played' | 'open';

/** A week runs from Monday, as the leaderboard's does. The present one stops at today. */
export interface Week {
  readonly monday: string;
  readonly days: readonly DayScore[];
}

/** A game counts as played once it has ended, or its day has. */
export function isUnderWay(tx: Transaction, { date, status }: DayOutcome, today: Puzzle): boolean {
  return status === 'open' && date === today.date && tx.now < today.closesAt;
}

/** Gives the calendar's weeks up to a date, earliest first. */
export function toWeeks(lastDate: string, scoreOn: (date: string) => DayScore): Week[] {
  const thisMonday = periodAround(lastDate, 'week').first;
  return Array.from({ length: CALENDAR_WEEKS }, (_, week) => {
    const monday = addDays(thisMonday, (week + 1 - CALENDAR_WEEKS) * DAYS_IN_A_WEEK);
    const length = Math.min(DAYS_IN_A_WEEK, daysBetween(monday, lastDate) + 1);
    return { monday, days: Array.from({ length }, (_, day) => scoreOn(addDays(monday, day))) };
  });
}

export async function recentWeeks(tx: Transaction, today: Puzzle, userId: string): Promise<Week[]> {
  const dates = { first: addDays(today.date, -CALENDAR_WEEKS * DAYS_IN_A_WEEK), last: today.date };
  const outcomes = await tx.results.outcomes(userId, today.channelId, dates);
  const byDate = new Map(outcomes.map((outcome) => [outcome.date, outcome]));
  return toWeeks(today.date, (date) => {
    const outcome = byDate.get(date);
    if (!outcome) return date === today.date && tx.now < today.closesAt ? 'open' : 'not-played';
    if (outcome.status === 'won') return outcome.guesses;
    return isUnderWay(tx, outcome, today) ? 'open' : 'not-won';
  });
}
