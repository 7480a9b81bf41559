// Every rank that anyone is shown comes from here. Hidden players, and those with no points, have none.
import { rank, type Ranked } from '../../engine/rules/ranks.js';
import { dayAt } from '../../engine/time/calendar.js';
import type { DateRange } from '../../engine/time/periods.js';
import type { Transaction } from './app.js';
import type { Channel } from './records/channels.js';

/** Ranks a channel's players by the present season: within these dates, or else in all of it. */
export async function rankInChannel(
  tx: Transaction,
  { id: placeId, guildId }: Pick<Channel, 'id' | 'guildId'>,
  dates?: DateRange,
): Promise<Ranked[]> {
  return rank(await tx.leaderboards.scores({ scope: 'channel', placeId, guildId }, dates));
}

export async function rankInServer(
  tx: Transaction,
  guildId: string,
  dates?: DateRange,
): Promise<Ranked[]> {
  return rank(await tx.leaderboards.scores({ scope: 'server', placeId: guildId, guildId }, dates));
}

/** The channel's date when its server's leaderboards were last reset, if they ever were. */
export async function findSeasonStart(
  tx: Transaction,
  channel: Channel,
): Promise<string | undefined> {
  const season = channel.guildId === null ? undefined : await tx.seasons.latest(channel.guildId);
  return season && dayAt(channel, season.startedAt).date;
}

/** The part of a period that its leaderboard counts. */
export function datesInSeason(dates: DateRange, seasonStart = ''): DateRange {
  const startsWithin = dates.first < seasonStart && seasonStart <= dates.last;
  return startsWithin ? { ...dates, first: seasonStart } : dates;
}
