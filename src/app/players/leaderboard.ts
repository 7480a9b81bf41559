import type { Ranked } from '../../engine/rules/ranks.js';
import { dayAt } from '../../engine/time/calendar.js';
import { type DateRange, periodAround } from '../../engine/time/periods.js';
import { type Actor, type App, transaction } from '../core/app.js';
import { loadNames, type Names, withActorName } from '../core/display-names.js';
import { pageOf, type Paging } from '../core/paging.js';
import { datesInSeason, findSeasonStart, rankInChannel, rankInServer } from '../core/rankings.js';
import type { LeaderboardScope } from '../core/records/results.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';

export const PERIODS = ['week', 'today', 'month', 'all'] as const;
const PAGE_SIZE = 10;

interface LeaderboardQuery {
  readonly period: (typeof PERIODS)[number];
  readonly scope: LeaderboardScope['scope'];
  /** The first page is 0. */
  readonly page: number;
}

export interface Leaderboard extends LeaderboardQuery, Paging {
  readonly kind: 'leaderboard';
  readonly channelId: string;
  readonly dates: DateRange | undefined;
  readonly seasonStart: string | undefined;
  readonly rows: readonly Ranked[];
  readonly names: Names;
  /** The rank of whoever is asking, or why they have none. */
  readonly own: Ranked | 'hidden' | 'no-points';
}

export function leaderboard(
  app: App,
  actor: Actor,
  { period, scope, page: askedPage }: LeaderboardQuery,
): Promise<Leaderboard | { readonly kind: 'no-server' }> {
  const { userId, guildId } = actor;
  return transaction(app, async (tx) => {
    const channel = await findPlayingChannel(tx, actor);
    const placeId = scope === 'channel' ? channel.id : guildId;
    if (placeId === null) return { kind: 'no-server' };

    const { date } = channel.enabled ? await todaysPuzzle(tx, channel) : dayAt(channel, tx.now);
    const dates = period === 'all' ? undefined : periodAround(date, period);
    const [ranked, seasonStart] = await Promise.all([
      scope === 'channel' ? rankInChannel(tx, channel, dates) : rankInServer(tx, placeId, dates),
      findSeasonStart(tx, channel),
    ]);
    const { page, pages, items: rows } = pageOf(ranked, PAGE_SIZE, askedPage);
    const own = ranked.find((each) => each.userId === userId);
    const isHidden = !own && guildId !== null && (await tx.leaderboards.isHidden(guildId, userId));
    return {
      kind: 'leaderboard',
      channelId: channel.id,
      period,
      scope,
      dates: dates && datesInSeason(dates, seasonStart),
      seasonStart,
      page,
      pages,
      rows,
      names: withActorName(await loadNames(tx, actor, rows), actor),
      own: own ?? (isHidden ? 'hidden' : 'no-points'),
    };
  });
}
