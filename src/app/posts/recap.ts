// The recap is posted at reset: the closed puzzle's word and results, and the new puzzle.
import type { Ranked } from '../../engine/rules/ranks.js';
import { sum } from '../../engine/sum.js';
import { addDays, DAY } from '../../engine/time/calendar.js';
import { type DateRange, periodAround } from '../../engine/time/periods.js';
import type { Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { datesInSeason, findSeasonStart, rankInChannel } from '../core/rankings.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { Result } from '../core/records/results.js';
import { defineAnswer } from '../play/boards.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import { channelStreakAfter, idleDaysAfter } from '../puzzles/new-day.js';
import { resultsInOrder } from '../play/results.js';

const IDLE_DAYS_BEFORE_SILENCE = 3;
const PODIUM_RANKS = 3;
/** A channel's usual average is that of the days before, if enough of them had a winner. */
const USUAL_AVERAGE = { days: 30, fewestDays: 3 };

export interface Podium {
  readonly period: 'week' | 'month';
  readonly dates: DateRange;
  readonly top: readonly Ranked[];
}

export interface Recap {
  readonly kind: 'recap';
  readonly puzzle: Puzzle;
  readonly meaning: string | undefined;
  /** Everyone's results, best first. */
  readonly results: readonly Result[];
  /** How many guesses a win has lately taken here. */
  readonly usualAverage: number | undefined;
  /** The length of the channel's streak if it has just ended, and otherwise 0. */
  readonly streakEnded: number;
  readonly podiums: readonly Podium[];
  readonly names: Names;
  readonly today: Puzzle;
  /** This is the last recap until someone plays. */
  readonly isLastUntilPlayed: boolean;
  readonly pingRoleId: string | null;
}

/** The top players of the week or of the month, if it has ended since the last recap. */
async function findPodium(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
  today: Puzzle,
  period: Podium['period'],
): Promise<Podium | undefined> {
  const { first } = periodAround(today.date, period);
  if (channel.recappedOn !== null && channel.recappedOn >= first) return undefined;
  const dates = periodAround(puzzle.date < first ? puzzle.date : addDays(first, -1), period);
  const [ranked, seasonStart] = await Promise.all([
    rankInChannel(tx, channel, dates),
    findSeasonStart(tx, channel),
  ]);
  const top = ranked.filter((each) => each.rank <= PODIUM_RANKS);
  return top.length > 0 ? { period, dates: datesInSeason(dates, seasonStart), top } : undefined;
}

/** Each day weighs the same, so a co-op win counts once however many shared it. */
async function findUsualAverage(tx: Transaction, puzzle: Puzzle): Promise<number | undefined> {
  const dates = {
    first: addDays(puzzle.date, -USUAL_AVERAGE.days),
    last: addDays(puzzle.date, -1),
  };
  const averages = await tx.leaderboards.dailyAverages(puzzle, dates);
  return averages.length < USUAL_AVERAGE.fewestDays ? undefined : sum(averages) / averages.length;
}

/** True if this recap should be skipped. After downtime, only the last day played gets one. */
async function isSuperseded(tx: Transaction, puzzle: Puzzle, today: Puzzle): Promise<boolean> {
  if (tx.now - puzzle.closesAt < DAY) return false;
  const since = { first: addDays(puzzle.date, 1), last: addDays(today.date, -1) };
  return puzzle.progress === 'unplayed' || tx.results.anyWithin(puzzle.channelId, since);
}

/** Gives undefined if there is nothing to post. It opens the next day, which schedules its recap. */
export async function buildRecap(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
): Promise<Recap | undefined> {
  if (idleDaysAfter(puzzle) > IDLE_DAYS_BEFORE_SILENCE) return undefined;
  const [today, results, usualAverage] = await Promise.all([
    todaysPuzzle(tx, channel),
    resultsInOrder(tx, puzzle),
    findUsualAverage(tx, puzzle),
  ]);
  if (await isSuperseded(tx, puzzle, today)) return undefined;
  const found = await Promise.all([
    findPodium(tx, channel, puzzle, today, 'week'),
    findPodium(tx, channel, puzzle, today, 'month'),
  ]);
  const podiums = found.filter((podium) => podium !== undefined);
  return {
    kind: 'recap',
    puzzle,
    meaning: defineAnswer(tx, puzzle),
    results,
    usualAverage,
    streakEnded: today.channelStreak === 0 ? channelStreakAfter(puzzle) || puzzle.channelStreak : 0,
    podiums,
    names: await loadNames(tx, puzzle, [...results, ...podiums.flatMap(({ top }) => top)]),
    today,
    isLastUntilPlayed: today.idleDays >= IDLE_DAYS_BEFORE_SILENCE,
    pingRoleId: channel.pingRoleId,
  };
}
