import { sql } from 'kysely';
import type { Result, ResultRepository } from '../../../app/core/records/results.js';
import { keyedTable, statement } from '../../queries.js';
import type { Db } from '../../schema.js';
import { pageInServer } from './result-pages.js';
import { IS_DAILY } from '../puzzles/puzzles.js';

// Kysely's shorthand would write `is true`, for which no index is used.
export const COUNTS_IN_SERVER = sql<boolean>`"countsInServer" = true`;

export function resultRepository(db: Db): ResultRepository {
  const results = keyedTable(db, 'results', ['userId', 'channelId', 'date']);
  const standings = keyedTable(db, 'standings', ['placeId', 'scope', 'userId']);
  const lastEnded = statement(
    db,
    ({ userId, channelId, date }: Pick<Result, 'userId' | 'channelId' | 'date'>) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ userId, channelId }))
        .where('date', '<=', date)
        .where('status', '<>', 'open')
        .orderBy('date', 'desc')
        .limit(1),
  );
  const countingInServer = statement(
    db,
    ({ userId, guildId, date }: Pick<Result, 'userId' | 'guildId' | 'date'>) =>
      db
        .selectFrom('results')
        .select('channelId')
        .where((row) => row.and({ guildId, date, userId }))
        .where(COUNTS_IN_SERVER)
        .where('status', '<>', 'void'),
  );
  return {
    find: (userId, channelId, date) => results.find({ userId, channelId, date }),

    lastEnded: async (userId, channelId, date) =>
      (await lastEnded({ userId, channelId, date })).rows[0],

    forDay: (channelId, date) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ channelId, date }))
        .where('status', '<>', 'void')
        .execute(),

    outcomes(userId, channelId, { first, last }, mode) {
      const outcomes = db
        .selectFrom('results')
        .select(['date', 'status', 'guesses', 'hinted'])
        .where((row) => row.and({ userId, channelId }))
        .where((row) => row.between('date', first, last))
        .where('status', '<>', 'void');
      if (!mode) return outcomes.execute();
      const modeOfDay = sql<string>`(select mode from puzzles
        where puzzles."channelId" = results."channelId" and puzzles.date = results.date and ${IS_DAILY})`;
      return outcomes.where(modeOfDay, '=', mode).execute();
    },

    anyCountsInServer: async (userId, guildId, date) =>
      (await countingInServer({ userId, guildId, date })).rows.length > 0,

    save: results.save,

    async move(channelId, from, to) {
      await db
        .updateTable('results')
        .set({ date: to })
        .where((row) => row.and({ channelId, date: from }))
        .execute();
    },

    async anyWithin(channelId, { first, last }) {
      const found = await db
        .selectFrom('results')
        .select('channelId')
        .where('channelId', '=', channelId)
        .where((row) => row.between('date', first, last))
        .where('status', '<>', 'void')
        .limit(1)
        .execute();
      return found.length > 0;
    },

    pageInServer: (guildId, after) => pageInServer(db, guildId, after),

    totals: (place, userId) => standings.find({ userId, ...place }),

    async placesPlayed(userId) {
      const rows = db.selectFrom('standings').select('placeId').where('userId', '=', userId);
      return (await rows.execute()).map(({ placeId }) => placeId);
    },

    saveTotals: standings.save,
  };
}
