// Compares two players, day by day.
import { guessesCounted } from '../../engine/rules/best-of-day.js';
import { addDays } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { DayOutcome } from '../core/records/results.js';
import { isUnderWay } from './recent-days.js';

/** No total is kept for each pair of players, so a comparison reads their days, and only this many. */
export const VERSUS_DAYS = 365;

export interface Versus {
  readonly rivalId: string;
  readonly wins: number;
  readonly draws: number;
  readonly losses: number;
}

/** Lower is better, and wins are compared as they are for the day's best. */
function cost(outcome: DayOutcome): number {
  return outcome.status === 'won' ? guessesCounted(outcome) : Infinity;
}

/** Counts the solo days that both played. Today counts once both have finished. */
export async function compare(
  tx: Transaction,
  today: Puzzle | undefined,
  userId: string,
  rivalId: string,
): Promise<Versus> {
  const versus = { rivalId, wins: 0, draws: 0, losses: 0 };
  if (!today) return versus;
  const dates = { first: addDays(today.date, 1 - VERSUS_DAYS), last: today.date };
  const playedDays = async (id: string): Promise<DayOutcome[]> =>
    (await tx.results.outcomes(id, today.channelId, dates, 'solo')).filter(
      (outcome) => !isUnderWay(tx, outcome, today),
    );
  const rivalCosts = new Map((await playedDays(rivalId)).map((day) => [day.date, cost(day)]));
  for (const day of await playedDays(userId)) {
    const [own, rival] = [cost(day), rivalCosts.get(day.date)];
    if (rival !== undefined) versus[own === rival ? 'draws' : own < rival ? 'wins' : 'losses']++;
  }
  return versus;
}
