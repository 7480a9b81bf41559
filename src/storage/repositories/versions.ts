import type { VersionRepository } from '../../app/core/repositories.js';
import { keyedTable, statement } from '../queries.js';
import type { Db } from '../schema.js';

export function versionRepository(db: Db): VersionRepository {
  const versions = keyedTable(db, 'versions', ['id']);
  const openings = keyedTable(db, 'openings', ['versionId', 'rules']);
  const entries = db.selectFrom('entries').select(['position', 'kind', 'text', 'key', 'sequence']);
  const withKey = statement(db, ({ id, key }: { id: string; key: string }) =>
    entries.where('versionId', '=', id).where('key', '=', key),
  );
  return {
    async find(id) {
      const stored = await versions.find({ id });
      if (!stored) return undefined;
      const { discarded, ...version } = stored;
      return discarded ? undefined : version;
    },

    add: (version) => versions.add({ ...version, discarded: false }),

    async addEntries(versionId, added) {
      await db
        .insertInto('entries')
        .values(added.map((entry) => ({ versionId, ...entry })))
        .execute();
    },

    entries: (id, from, to) =>
      entries
        .where('versionId', '=', id)
        .where('position', '>=', from)
        .where('position', '<', to)
        .orderBy('position')
        .execute(),

    // PostgreSQL takes no empty list.
    entriesAt: async (id, positions) =>
      positions.length > 0
        ? entries.where('versionId', '=', id).where('position', 'in', positions).execute()
        : [],

    entriesWith: async (id, keys) =>
      keys.length > 0 ? entries.where('versionId', '=', id).where('key', 'in', keys).execute() : [],

    hasKey: async (id, key) => (await withKey({ id, key })).rows.length > 0,

    opening: async (versionId, rules) => (await openings.find({ versionId, rules }))?.opening,

    async saveOpening(versionId, rules, opening) {
      if (await this.find(versionId)) await openings.save({ versionId, rules, opening });
    },

    unused: (now) =>
      db
        .selectFrom('versions')
        .select(['id', 'guildId', 'size'])
        .where((row) => {
          const lists = row
            .selectFrom('lists')
            .select('lists.id')
            .whereRef('lists.guildId', '=', 'versions.guildId');
          const openPuzzles = row
            .selectFrom('puzzles')
            .select('puzzles.id')
            .whereRef('puzzles.guildId', '=', 'versions.guildId')
            .where('closesAt', '>', now);
          return row.and([
            row.not(row.exists(lists.whereRef('versionId', '=', 'versions.id'))),
            row.not(row.exists(lists.whereRef('previousVersionId', '=', 'versions.id'))),
            row.not(row.exists(openPuzzles.whereRef('listVersionId', '=', 'versions.id'))),
          ]);
        })
        .execute(),

    async discard(id) {
      await db.updateTable('versions').set({ discarded: true }).where('id', '=', id).execute();
    },

    async trim(id, to) {
      await db
        .deleteFrom('entries')
        .where('versionId', '=', id)
        .where('position', '<', to)
        .execute();
    },

    remove: (id) => versions.remove({ id }),
  };
}
