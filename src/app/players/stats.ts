import type { Ranked } from '../../engine/rules/ranks.js';
import { currentStreak, type Streaks } from '../../engine/rules/streaks.js';
import { dayAt } from '../../engine/time/calendar.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import { loadNames, type Names, withActorName } from '../core/display-names.js';
import { loadPreferences } from '../core/preferences.js';
import { findSeasonStart, rankInChannel } from '../core/rankings.js';
import type { Channel } from '../core/records/channels.js';
import type { Preferences } from '../core/records/players.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { PlayerTotals } from '../core/records/results.js';
import { emptyTotals } from '../play/results.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import { isUnderWay, recentWeeks, toWeeks, type Week } from './recent-days.js';
import { compare, type Versus } from './versus.js';

export interface Stats extends PlayerTotals, Streaks {
  readonly maxGuesses: number;
  /** The player's row on the channel's all-time or season leaderboard, if they are on it. */
  readonly ranked: Ranked | undefined;
  /** After a reset of the leaderboards, the rank is the season's. The other figures are for all time. */
  readonly hasSeason: boolean;
  readonly weeks: readonly Week[];
  readonly versus: Versus | undefined;
  readonly names: Names;
  /** The preferences of whoever is asking, which decide how the stats are drawn. */
  readonly preferences: Preferences;
}

/** Today's puzzle. A disabled channel gives its last one, so that streaks there do not lapse. */
function currentPuzzle(tx: Transaction, channel: Channel): Promise<Puzzle | undefined> {
  return channel.enabled ? todaysPuzzle(tx, channel) : tx.puzzles.latest(channel.id);
}

export function playerStats(
  app: App,
  actor: Actor,
  userId: string,
  rivalId?: string,
): Promise<Stats> {
  return transaction(app, async (tx) => {
    const channel = await findPlayingChannel(tx, actor);
    const here = { scope: 'channel', placeId: channel.id } as const;
    const totals = (await tx.results.totals(here, userId)) ?? emptyTotals(here, userId);
    const preferences = await loadPreferences(tx, actor.userId);
    const today = await currentPuzzle(tx, channel);
    const players = [{ userId }, { userId: rivalId ?? null }];
    const stats = {
      ...totals,
      preferences,
      names: withActorName(await loadNames(tx, actor, players), actor),
      maxGuesses: channel.maxGuesses,
      ranked: (await rankInChannel(tx, channel)).find((each) => each.userId === userId),
      hasSeason: (await findSeasonStart(tx, channel)) !== undefined,
      versus: rivalId === undefined ? undefined : await compare(tx, today, userId, rivalId),
    };
    if (!today) {
      const weeks = toWeeks(dayAt(channel, tx.now).date, () => 'not-played');
      return { ...stats, streak: 0, bestStreak: 0, weeks };
    }

    const last = await tx.results.lastEnded(userId, channel.id, today.date);
    const result = await tx.results.find(userId, channel.id, today.date);
    return {
      ...stats,
      played: totals.played - (result && isUnderWay(tx, result, today) ? 1 : 0),
      streak: currentStreak(last, today),
      bestStreak: last?.bestStreak ?? 0,
      weeks: await recentWeeks(tx, today, userId),
    };
  });
}
