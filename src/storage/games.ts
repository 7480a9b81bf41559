import type { GameRepository } from '../app/repositories.js';
import type { Hint } from '../engine/hints.js';
import type { Db } from './schema.js';

export function gameRepository(db: Db): GameRepository {
  return {
    async find({ puzzleId, ownerId }) {
      const game = await db
        .selectFrom('games')
        .selectAll()
        .where((row) => row.and({ puzzleId, ownerId }))
        .executeTakeFirst();
      return game && { ...game, hint: game.hint === null ? null : (JSON.parse(game.hint) as Hint) };
    },

    async save(record) {
      const game = { ...record, hint: record.hint && JSON.stringify(record.hint) };
      await db
        .insertInto('games')
        .values(game)
        .onConflict((stored) => stored.columns(['puzzleId', 'ownerId']).doUpdateSet(game))
        .execute();
    },

    async anyOn(puzzleId) {
      const games = db.selectFrom('games').select('ownerId').where('puzzleId', '=', puzzleId);
      return (await games.limit(1).executeTakeFirst()) !== undefined;
    },

    async removeAllOn(puzzleId) {
      for (const table of ['games', 'bars'] as const) {
        await db.deleteFrom(table).where('puzzleId', '=', puzzleId).execute();
      }
    },

    moves: ({ puzzleId, ownerId }) =>
      db
        .selectFrom('moves')
        .selectAll()
        .where((row) => row.and({ puzzleId, ownerId }))
        .orderBy('turn')
        .execute(),

    async addMove(move) {
      await db.insertInto('moves').values(move).execute();
    },
  };
}
