// The locks that deleting one's data leaves on the day's puzzles. Their table is named `bars`.
import type { DeletionLockRepository } from '../../app/core/repositories.js';
import { keyedTable, statement } from '../queries.js';
import type { Db } from '../schema.js';

export function deletionLockRepository(db: Db): DeletionLockRepository {
  const bars = keyedTable(db, 'bars', ['puzzleId', 'userId']);
  const firstGames = statement(
    db,
    ({ userId, guildId, date }: Record<'userId' | 'guildId' | 'date', string>) =>
      db
        .selectFrom('bars')
        .select('puzzleId')
        .where('userId', '=', userId)
        .where('firstGameUntil', 'is not', null)
        .where((row) =>
          row.exists(
            row
              .selectFrom('puzzles')
              .select('id')
              .whereRef('id', '=', 'bars.puzzleId')
              .where((puzzle) => puzzle.and({ guildId, date })),
          ),
        ),
  );
  return {
    save: bars.save,

    wasFirstGame: async (userId, guildId, date) =>
      (await firstGames({ userId, guildId, date })).rows.length > 0,

    isLocked: async (puzzleId, userId) => (await bars.find({ puzzleId, userId })) !== undefined,

    async removeExpired(now) {
      await db
        .deleteFrom('bars')
        .where((row) => row('firstGameUntil', 'is', null).or('firstGameUntil', '<=', now))
        .where((row) =>
          row.exists(
            row
              .selectFrom('puzzles')
              .select('id')
              .whereRef('id', '=', 'bars.puzzleId')
              .where('closesAt', '<=', now),
          ),
        )
        .execute();
    },
  };
}
