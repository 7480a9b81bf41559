import type { GameRepository, Move } from '../../../app/core/records/games.js';
import { keyedTable, recordsBy } from '../../queries.js';
import type { Db } from '../../schema.js';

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

    async sharingOwners(puzzleId) {
      const rows = await db
        .selectFrom('games')
        .leftJoin('players', 'players.userId', 'games.ownerId')
        .select('ownerId')
        .where('puzzleId', '=', puzzleId)
        .where('endedAt', 'is not', null)
        .where('showable', 'is', true)
        // A player who has set no preference has no row, and shares.
        .where('shareGuesses', 'is not', false)
        .execute();
      return rows.map(({ ownerId }) => ownerId);
    },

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
