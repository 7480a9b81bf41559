import type { PlayerRepository } from '../../../app/core/records/players.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

/** Well within what either database takes in one query. */
const IDS_IN_A_QUERY = 500;
/** A board has at most this many players. Reading them by key lets a short transaction use its preload. */
const IDS_READ_ONE_BY_ONE = 10;

export function playerRepository(db: Db): PlayerRepository {
  const players = keyedTable(db, 'players', ['userId']);
  const focus = keyedTable(db, 'focus', ['userId', 'channelId']);
  const names = keyedTable(db, 'names', ['placeId', 'userId']);
  return {
    async preferences(userId) {
      const stored = await players.find({ userId });
      if (!stored) return undefined;
      const { board, colors, hardMode, shareGuesses, language } = stored;
      return { board, colors, hardMode, shareGuesses, language };
    },

    savePreferences: (userId, preferences) => players.save({ userId, ...preferences }),

    name: async (placeId, userId) => (await names.find({ placeId, userId }))?.name,

    async names(placeId, userIds) {
      if (userIds.length <= IDS_READ_ONE_BY_ONE) {
        const found = await Promise.all(userIds.map((userId) => names.find({ placeId, userId })));
        return found.filter((name) => name !== undefined);
      }
      const inPlace = db.selectFrom('names').selectAll().where('placeId', '=', placeId);
      const found = [];
      for (let start = 0; start < userIds.length; start += IDS_IN_A_QUERY) {
        const ids = userIds.slice(start, start + IDS_IN_A_QUERY);
        found.push(...(await inPlace.where('userId', 'in', ids).execute()));
      }
      return found;
    },

    saveName: names.save,

    activeGame: (channelId, userId) => focus.find({ userId, channelId }),

    saveActiveGame: focus.save,

    async moveActiveGames(dayId, newDayId) {
      await db.updateTable('focus').set({ dayId: newDayId }).where('dayId', '=', dayId).execute();
    },

    async removeOldActiveGames(now) {
      await db.deleteFrom('focus').where('keepUntil', '<=', now).execute();
    },

    clearActiveGame: (channelId, userId) => focus.remove({ userId, channelId }),
  };
}
