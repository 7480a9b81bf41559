import type { Standing } from '../app/records.js';
import type { ResultRepository } from '../app/repositories.js';
import type { Db, Schema } from './schema.js';

export function standingOf(row: Schema['standings']): Standing {
  return { ...row, wins: JSON.parse(row.wins) as number[] };
}

export function resultRepository(db: Db): ResultRepository {
  return {
    find: (userId, channelId, date) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ userId, channelId, date }))
        .executeTakeFirst(),

    lastEnded: (userId, channelId, upTo) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ userId, channelId }))
        .where('date', '<=', upTo)
        .where('status', '<>', 'open')
        .orderBy('date', 'desc')
        .limit(1)
        .executeTakeFirst(),

    on: (channelId, date) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ channelId, date }))
        .where('status', '<>', 'void')
        .execute(),

    async anyCountsInServer(userId, guildId, date) {
      const found = await db
        .selectFrom('results')
        .select('channelId')
        .where((row) => row.and({ guildId, date, userId, countsInServer: true }))
        .where('status', '<>', 'void')
        .executeTakeFirst();
      return found !== undefined;
    },

    async save(result) {
      await db
        .insertInto('results')
        .values(result)
        .onConflict((stored) => stored.columns(['userId', 'channelId', 'date']).doUpdateSet(result))
        .execute();
    },

    async move(channelId, from, to) {
      await db
        .updateTable('results')
        .set({ date: to })
        .where((row) => row.and({ channelId, date: from }))
        .execute();
    },

    scores({ scope, placeId }, dates) {
      if (!dates) {
        return db
          .selectFrom('standings')
          .select(['userId', 'points'])
          .where((row) => row.and({ placeId, scope }))
          .where('played', '>', 0)
          .execute();
      }
      const place =
        scope === 'channel' ? { channelId: placeId } : { guildId: placeId, countsInServer: true };
      return db
        .selectFrom('results')
        .select((row) => ['userId', row.fn.sum<number>('points').as('points')])
        .where((row) => row.and(place))
        .where((row) => row.between('date', dates.first, dates.last))
        .where('status', '<>', 'void')
        .groupBy('userId')
        .execute();
    },

    async standing({ scope, placeId }, userId) {
      const stored = await db
        .selectFrom('standings')
        .selectAll()
        .where((row) => row.and({ placeId, scope, userId }))
        .executeTakeFirst();
      return stored && standingOf(stored);
    },

    async saveStanding({ scope, placeId, userId, played, points, wins }) {
      const sums = { played, points, wins: JSON.stringify(wins) };
      await db
        .insertInto('standings')
        .values({ scope, placeId, userId, ...sums })
        .onConflict((stored) => stored.columns(['placeId', 'scope', 'userId']).doUpdateSet(sums))
        .execute();
    },
  };
}
