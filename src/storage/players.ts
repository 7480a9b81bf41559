import type { PlayerRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function playerRepository(db: Db): PlayerRepository {
  return {
    preferences: (userId) =>
      db
        .selectFrom('players')
        .select(['board', 'colors', 'hardMode'])
        .where('userId', '=', userId)
        .executeTakeFirst(),

    async savePreferences(userId, preferences) {
      await db
        .insertInto('players')
        .values({ userId, ...preferences })
        .onConflict((stored) => stored.column('userId').doUpdateSet(preferences))
        .execute();
    },

    focus: (channelId, userId) =>
      db
        .selectFrom('focus')
        .selectAll()
        .where((row) => row.and({ userId, channelId }))
        .executeTakeFirst(),

    async saveFocus(focus) {
      await db
        .insertInto('focus')
        .values(focus)
        .onConflict((stored) => stored.columns(['userId', 'channelId']).doUpdateSet(focus))
        .execute();
    },

    async moveFocus(dayId, newDayId) {
      await db.updateTable('focus').set({ dayId: newDayId }).where('dayId', '=', dayId).execute();
    },

    async removeOldFocus(now) {
      await db.deleteFrom('focus').where('keepUntil', '<=', now).execute();
    },

    async clearFocus(channelId, userId) {
      await db
        .deleteFrom('focus')
        .where((row) => row.and({ userId, channelId }))
        .execute();
    },
  };
}
