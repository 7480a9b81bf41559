// The locks that deleting one's data leaves on the day's puzzles. Their table is named `bars`.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { DeletionLockRepository } from '../../../app/core/records/privacy.js';
import { keyedTable, recordsBy } from '../../queries.js';
import type { Db, Schema } from '../../schema.js';

export function expiredLocks(now: number): Expression<SqlBool> {
  const row = expressionBuilder<Schema, 'bars'>();
  const closedPuzzle = row
    .selectFrom('puzzles')
    .select('id')
    .whereRef('id', '=', 'bars.puzzleId')
    .where('closesAt', '<=', now);
  return row.and([
    row('firstGameUntil', 'is', null).or('firstGameUntil', '<=', now),
    row.exists(closedPuzzle),
  ]);
}

export function deletionLockRepository(db: Db): DeletionLockRepository {
  const bars = keyedTable(db, 'bars', ['puzzleId', 'userId']);
  const locksByUser = recordsBy(db, 'bars', ['userId']);
  const puzzles = keyedTable(db, 'puzzles', ['id']);
  return {
    save: bars.save,

    async wasFirstGame(userId, guildId, date) {
      for (const { puzzleId, firstGameUntil } of await locksByUser({ userId })) {
        const puzzle = firstGameUntil === null ? undefined : await puzzles.find({ id: puzzleId });
        if (puzzle?.guildId === guildId && puzzle.date === date) return true;
      }
      return false;
    },

    isLocked: async (puzzleId, userId) => (await bars.find({ puzzleId, userId })) !== undefined,

    async removeExpired(now) {
      await db.deleteFrom('bars').where(expiredLocks(now)).execute();
    },
  };
}
