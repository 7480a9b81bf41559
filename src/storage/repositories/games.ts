import type { Move } from '../../app/core/records.js';
import type { GameRepository } from '../../app/core/repositories.js';
import { keyedTable, recordsBy } from '../queries.js';
import type { Db } from '../schema.js';

function inOrderOfTurn(moves: Move[]): Move[] {
  return moves.sort((a, b) => a.turn - b.turn);
}

export function gameRepository(db: Db): GameRepository {
  const games = keyedTable(db, 'games', ['puzzleId', 'ownerId']);
  const moves = keyedTable(db, 'moves', ['puzzleId', 'ownerId', 'turn']);
  const findMoves = recordsBy(db, 'moves', ['puzzleId', 'ownerId']);
  const gamesByPuzzle = recordsBy(db, 'games', ['puzzleId']);
  const movesByPuzzle = recordsBy(db, 'moves', ['puzzleId']);
  return {
    find: games.find,

    save: games.save,

    async anyForPuzzle(puzzleId) {
      const owners = db.selectFrom('games').select('ownerId').where('puzzleId', '=', puzzleId);
      return (await owners.limit(1).executeTakeFirst()) !== undefined;
    },

    forPuzzle: (puzzleId) => gamesByPuzzle({ puzzleId }),

    movesForPuzzle: async (puzzleId) => inOrderOfTurn(await movesByPuzzle({ puzzleId })),

    async removeAllForPuzzle(puzzleId) {
      for (const table of ['games', 'bars'] as const) {
        await db.deleteFrom(table).where('puzzleId', '=', puzzleId).execute();
      }
    },

    moves: async (key) => inOrderOfTurn(await findMoves(key)),

    addMove: moves.add,
  };
}
