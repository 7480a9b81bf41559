import type { ClaimRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function claimRepository(db: Db): ClaimRepository {
  return {
    async take(key, now, until) {
      const { numInsertedOrUpdatedRows } = await db
        .insertInto('claims')
        .values({ key, until })
        .onConflict((held) =>
          held.column('key').doUpdateSet({ until }).where('claims.until', '<=', now),
        )
        .executeTakeFirstOrThrow();
      return numInsertedOrUpdatedRows === 1n;
    },

    async removeExpired(now) {
      await db.deleteFrom('claims').where('until', '<=', now).execute();
    },
  };
}
