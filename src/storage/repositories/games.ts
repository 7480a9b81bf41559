import type { GameKey } from '../../app/core/records.js';
import type { GameRepository } from '../../app/core/repositories.js';
import { keyedTable, statement } from '../queries.js';
import type { Db } from '../schema.js';

export function gameRepository(db: Db): GameRepository {
  const games = keyedTable(db, 'games', ['puzzleId', 'ownerId']);
  const moves = keyedTable(db, 'moves', ['puzzleId', 'ownerId', 'turn']);
  const selectMoves = statement(db, ({ puzzleId, ownerId }: GameKey) =>
    db
      .selectFrom('moves')
      .selectAll()
      .where((row) => row.and({ puzzleId, ownerId }))
      .orderBy('turn'),
  );
  return {
    find: games.find,

    save: games.save,

    async anyForPuzzle(puzzleId) {
      const owners = db.selectFrom('games').select('ownerId').where('puzzleId', '=', puzzleId);
      return (await owners.limit(1).executeTakeFirst()) !== undefined;
    },

    async removeAllForPuzzle(puzzleId) {
      for (const table of ['games', 'bars'] as const) {
        await db.deleteFrom(table).where('puzzleId', '=', puzzleId).execute();
      }
    },

    moves: async (key) => (await selectMoves(key)).rows,

    addMove: moves.add,
  };
}
