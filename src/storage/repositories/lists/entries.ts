// An entry belongs to the revisions of its word set from `addedIn` up to, but not including, `removedIn`.
import { type RawBuilder, sql } from 'kysely';
import type { EntryRepository, SetRevision } from '../../../app/core/records/lists.js';
import { type Entry, PAGE_SIZE } from '../../../words/entries.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

const ENTRY_COLUMNS = ['position', 'kind', 'text', 'key', 'sequence', 'meaning'] as const;

// Only the entries that edits have touched are indexed by revision. A query must repeat one of
// these conditions, word for word, to use its index.
const WAS_ADDED_LATER = sql<boolean>`"addedIn" > 0`;
const WAS_REMOVED = sql<boolean>`"removedIn" > 0`;

function isInRevision(revision: number | RawBuilder<unknown>): RawBuilder<boolean> {
  return sql`"addedIn" <= ${revision} and ("removedIn" is null or "removedIn" > ${revision})`;
}

/** A condition for a query that joins `entries` to `versions`. */
export const isInVersion = isInRevision(sql.ref('versions.revision'));

/** Makes a revision equal to an earlier one, by reversing the changes in between. */
async function restore(db: Db, { setId, revision }: SetRevision, earlier: number): Promise<void> {
  await db
    .updateTable('entries')
    .set({ removedIn: revision })
    .where('setId', '=', setId)
    .where(WAS_ADDED_LATER)
    .where('addedIn', '>', earlier)
    .where('removedIn', 'is', null)
    .execute();
  const removedSince = db
    .selectFrom('entries')
    .select(['setId', ...ENTRY_COLUMNS, sql`cast(${revision} as integer)`.as('addedIn')])
    .where('setId', '=', setId)
    .where(WAS_REMOVED)
    .where('removedIn', '>', earlier)
    .where('addedIn', '<=', earlier);
  await db
    .insertInto('entries')
    .columns(['setId', ...ENTRY_COLUMNS, 'addedIn'])
    .expression(removedSince)
    .execute();
}

export function entryRepository(db: Db): EntryRepository {
  const sets = keyedTable(db, 'wordSets', ['id']);
  const read = (
    { setId, revision }: SetRevision,
    condition: RawBuilder<boolean>,
  ): Promise<Entry[]> =>
    db
      .selectFrom('entries')
      .select(ENTRY_COLUMNS)
      .where('setId', '=', setId)
      .where(condition)
      .where(isInRevision(revision))
      .execute()
      .then((entries) => entries.sort((a, b) => a.position - b.position));
  const isInNoVersion = sql<boolean>`not exists (
    select 1 from versions where versions."setId" = entries."setId" and ${isInVersion})`;

  return {
    between: (words, from, to) => read(words, sql`position >= ${from} and position < ${to}`),

    // PostgreSQL takes no empty list.
    at: async (words, positions) =>
      positions.length > 0 ? read(words, sql`position in (${sql.join(positions)})`) : [],

    withKeys: async (words, keys) =>
      keys.length > 0 ? read(words, sql`key in (${sql.join(keys)})`) : [],

    addSet: sets.add,

    async startRevision({ setId, revision: base }) {
      const set = await sets.find({ id: setId });
      if (!set) throw new Error('A list has lost its words');
      let revision = set.revision + 1;
      // After an undo, the reversal has a revision of its own, so the edit can move its entries.
      if (base < set.revision) await restore(db, { setId, revision: revision++ }, base);
      await sets.save({ ...set, revision });
      return { setId, revision };
    },

    async add({ setId, revision }, entries) {
      for (let start = 0; start < entries.length; start += PAGE_SIZE) {
        const page = entries.slice(start, start + PAGE_SIZE);
        const rows = page.map((entry) => ({ ...entry, setId, addedIn: revision }));
        await db.insertInto('entries').values(rows).execute();
      }
    },

    async remove({ setId, revision }, positions) {
      if (positions.length === 0) return;
      await db
        .updateTable('entries')
        .set({ removedIn: revision })
        .where('setId', '=', setId)
        .where('position', 'in', positions)
        .where('removedIn', 'is', null)
        .execute();
    },

    async countRemoved(guildId) {
      const { count } = await db
        .selectFrom('entries')
        .select((row) => row.fn.countAll<number>().as('count'))
        .where('setId', 'in', db.selectFrom('wordSets').select('id').where('guildId', '=', guildId))
        .where(WAS_REMOVED)
        .executeTakeFirstOrThrow();
      return count;
    },

    async deleteSomeRemoved(setId) {
      const page = await db
        .selectFrom('entries')
        .select('position')
        .where('setId', '=', setId)
        .where(WAS_REMOVED)
        .where(isInNoVersion)
        .limit(PAGE_SIZE)
        .execute();
      if (page.length === 0) return false;
      await db
        .deleteFrom('entries')
        .where('setId', '=', setId)
        .where(
          'position',
          'in',
          page.map(({ position }) => position),
        )
        .where(WAS_REMOVED)
        .where(isInNoVersion)
        .execute();
      return page.length === PAGE_SIZE;
    },

    async unusedSets(guildId) {
      const all = db.selectFrom('wordSets').select('id');
      const versions = sql`select 1 from versions where "setId" = "wordSets".id`;
      const rows = await (guildId ? all.where('guildId', '=', guildId) : all)
        .where(sql<boolean>`not exists (${versions})`)
        .execute();
      return rows.map(({ id }) => id);
    },

    async deleteSomeOfSet(setId) {
      const last = await db
        .selectFrom('entries')
        .select('position')
        .where('setId', '=', setId)
        .orderBy('position')
        .limit(1)
        .offset(PAGE_SIZE - 1)
        .executeTakeFirst();
      if (!last) {
        await sets.remove({ id: setId });
        return false;
      }
      await db
        .deleteFrom('entries')
        .where('setId', '=', setId)
        .where('position', '<=', last.position)
        .execute();
      return true;
    },
  };
}
