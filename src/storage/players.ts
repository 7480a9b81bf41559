import type { PlayerRepository } from '../app/repositories.js';
import { keyedTable } from './queries.js';
import type { Db } from './schema.js';

export function playerRepository(db: Db): PlayerRepository {
  const players = keyedTable(db, 'players', ['userId']);
  const focus = keyedTable(db, 'focus', ['userId', 'channelId']);
  return {
    async preferences(userId) {
      const stored = await players.find({ userId });
      return stored && { board: stored.board, colors: stored.colors, hardMode: stored.hardMode };
    },

    savePreferences: (userId, preferences) => players.save({ userId, ...preferences }),

    focus: (channelId, userId) => focus.find({ userId, channelId }),

    saveFocus: focus.save,

    async moveFocus(dayId, newDayId) {
      await db.updateTable('focus').set({ dayId: newDayId }).where('dayId', '=', dayId).execute();
    },

    async removeOldFocus(now) {
      await db.deleteFrom('focus').where('keepUntil', '<=', now).execute();
    },

    clearFocus: (channelId, userId) => focus.remove({ userId, channelId }),
  };
}
