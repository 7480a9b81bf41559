// Resets a server's leaderboards, and undoes that. No result or total changes, so nothing is lost.
import type { DateRange } from '../../../engine/time/periods.js';
import {
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../../core/app.js';
import type { Season, SeasonStart } from '../../core/records/leaderboards.js';
import { END_OF_TIME } from '../../core/records/puzzles.js';
import { findLastClosedPuzzle } from '../../puzzles/latest-days.js';

/** A server's present season, and the one that an undo would go back to. */
export interface Seasons {
  readonly present: Season | undefined;
  readonly previous: Season | undefined;
}

export type SeasonChange =
  | { readonly kind: 'started'; readonly season: Season }
  | { readonly kind: 'undone'; readonly previous: Season | undefined }
  | { readonly kind: 'nothing-to-reset' | 'out-of-date' };

/** A button holds this, so that it acts only on the season that its message was about. */
export function seasonTag(season: Season | undefined): string {
  return season ? `${season.season}-${season.startedAt}` : '';
}

async function findSeasons(tx: Transaction, guildId: string): Promise<Seasons> {
  const present = await tx.seasons.latest(guildId);
  return { present, previous: present && (await tx.seasons.find(guildId, present.season - 1)) };
}

export function showSeasons(app: App, { guildId }: Admin): Promise<Seasons> {
  return transaction(app, (tx) => findSeasons(tx, guildId));
}

/** Each channel starts with its own open day. One that has closed no day has nothing to leave out. */
async function findStarts(tx: Transaction, guildId: string): Promise<SeasonStart[]> {
  const starts = [];
  for (const channelId of await tx.seasons.channelsPlayed(guildId)) {
    const closed = await findLastClosedPuzzle(tx, channelId);
    if (closed) starts.push({ channelId, afterDate: closed.date });
  }
  return starts;
}

async function findOpenDates(tx: Transaction, guildId: string): Promise<DateRange> {
  const dates = (await tx.puzzles.openIn(guildId, tx.now)).map(({ date }) => date).sort();
  return { first: dates[0] ?? END_OF_TIME, last: END_OF_TIME };
}

/** Makes every leaderboard of the server count from today, with the games already played today. */
export function startSeason(app: App, admin: Admin, presentTag: string): Promise<SeasonChange> {
  const { guildId } = admin;
  return idempotentTransaction(app, admin, async (tx) => {
    const present = await tx.seasons.latest(guildId);
    if (seasonTag(present) !== presentTag) return { kind: 'out-of-date' };
    const starts = await findStarts(tx, guildId);
    const oldStarts = present ? await tx.seasons.starts(present) : [];
    const oldDates = new Map(oldStarts.map(({ channelId, afterDate }) => [channelId, afterDate]));
    if (starts.every(({ channelId, afterDate }) => oldDates.get(channelId) === afterDate))
      return { kind: 'nothing-to-reset' };

    const season = { guildId, season: (present?.season ?? 0) + 1, startedAt: tx.now };
    await tx.seasons.add(season, starts, await findOpenDates(tx, guildId));
    return { kind: 'started', season };
  });
}

/** Undoes the latest reset. The games played since then count in the season that it had ended. */
export function undoSeason(app: App, admin: Admin, presentTag: string): Promise<SeasonChange> {
  return idempotentTransaction(app, admin, async (tx) => {
    const { present, previous } = await findSeasons(tx, admin.guildId);
    if (!present || seasonTag(present) !== presentTag) return { kind: 'out-of-date' };
    await tx.seasons.remove(present);
    return { kind: 'undone', previous };
  });
}
