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

    async isHeld(key, now) {
      const claim = await db
        .selectFrom('claims')
        .select('until')
        .where('key', '=', key)
        .executeTakeFirst();
      return claim !== undefined && claim.until > now;
    },

    async extend(key, until) {
      await db.updateTable('claims').set({ until }).where('key', '=', key).execute();
    },

    async release(key) {
      await db.deleteFrom('claims').where('key', '=', key).execute();
    },

    async removeExpired(now) {
      await db.deleteFrom('claims').where('until', '<=', now).execute();
    },
  };
}
