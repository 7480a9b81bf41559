import type { ClaimRepository } from '../../../app/core/records/upkeep.js';
import { keyedTable, statement } from '../../queries.js';
import type { Db, Schema } from '../../schema.js';

export function claimRepository(db: Db): ClaimRepository {
  const claims = keyedTable(db, 'claims', ['key']);
  const take = statement(
    db,
    ({ key, until, now }: Schema['claims'] & { now: number }) =>
      db
        .insertInto('claims')
        .values({ key, until })
        .onConflict((held) =>
          held.column('key').doUpdateSet({ until }).where('claims.until', '<=', now),
        ),
    // A short transaction assumes that the key is new. If it is not, the work is run again in full.
    ({ key, until }) => ({ action: 'add', table: 'claims', row: { key, until } }),
  );
  return {
    take: async (key, now, until) => (await take({ key, until, now })).numAffectedRows === 1n,

    async isHeld(key, now) {
      const claim = await claims.find({ key });
      return claim !== undefined && claim.until > now;
    },

    release: (key) => claims.remove({ key }),

    async removeExpired(now) {
      await db.deleteFrom('claims').where('until', '<=', now).execute();
    },
  };
}
