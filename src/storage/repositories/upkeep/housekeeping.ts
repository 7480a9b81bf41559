// Asks in one query whether housekeeping has anything to remove.
import { sql } from 'kysely';
import type { HousekeepingRepository } from '../../../app/core/records/upkeep.js';
import type { Db } from '../../schema.js';
import { expiredLocks } from '../players/deletion-locks.js';
import { abandonedGuilds } from '../channels/guilds.js';
import { IS_EXTRA } from '../puzzles/puzzles.js';

export function housekeepingRepository(db: Db): HousekeepingRepository {
  return {
    async isAnythingDue({ now, extraPuzzlesClosedBy, chatsClosedBy, chatsMemo, guildsLeftBy }) {
      const chatsCheckedUntil = sql<number>`coalesce(
        (select cast("value" as bigint) from "memos" where "key" = ${chatsMemo}), 0)`;
      const puzzles = db.selectFrom('puzzles').select('id');
      const due = [
        db.selectFrom('claims').select('key').where('until', '<=', now),
        db.selectFrom('focus').select('userId').where('keepUntil', '<=', now),
        db.selectFrom('imports').select('listId').where('keepUntil', '<=', now),
        db.selectFrom('bars').select('userId').where(expiredLocks(now)),
        db.selectFrom('scheduledWords').select('date').where('closesAt', '<=', now),
        db.selectFrom('roleGrants').select('userId').where('keepUntil', '<=', now),
        abandonedGuilds(db, guildsLeftBy),
        puzzles
          .where('guildId', 'is', null)
          .where('closesAt', '>', chatsCheckedUntil)
          .where('closesAt', '<=', chatsClosedBy),
        ...extraPuzzlesClosedBy.map(([kind, closedBy]) =>
          puzzles.where(IS_EXTRA).where('kind', '=', kind).where('closesAt', '<=', closedBy),
        ),
      ];
      const found = await db
        .selectNoFrom(sql.lit(1).as('found'))
        .where((row) => row.or(due.map((rows) => sql<boolean>`exists ${rows}`)))
        .executeTakeFirst();
      return found !== undefined;
    },
  };
}
