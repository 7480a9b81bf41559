import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { VersionRepository } from '../../../app/core/records/lists.js';
import { keyedTable, statement } from '../../queries.js';
import type { Db, Schema } from '../../schema.js';
import { isInVersion } from './entries.js';

type VersionRow = ExpressionBuilder<Schema, 'versions'>;

/** True if a list's current or previous version has the same value in this column. */
function isUsedByList(row: VersionRow, column: 'id' | 'setId'): Expression<SqlBool> {
  return row.exists(
    row
      .selectFrom('lists')
      .innerJoin('versions as listed', (join) =>
        join.on((on) => on('listed.id', 'in', [on.ref('versionId'), on.ref('previousVersionId')])),
      )
      .select('lists.id')
      .whereRef('lists.guildId', '=', 'versions.guildId')
      .whereRef(`listed.${column}`, '=', `versions.${column}`),
  );
}

function hasPuzzleClosingAfter(row: VersionRow, instant: number): Expression<SqlBool> {
  return row.exists(
    row
      .selectFrom('puzzles')
      .select('puzzles.id')
      .whereRef('puzzles.guildId', '=', 'versions.guildId')
      .where('closesAt', '>', instant)
      .whereRef('listVersionId', '=', 'versions.id'),
  );
}

export function versionRepository(db: Db): VersionRepository {
  const versions = keyedTable(db, 'versions', ['id']);
  const openings = keyedTable(db, 'openings', ['versionId', 'rules']);
  const withKey = statement(db, ({ id, key }: { id: string; key: string }) =>
    db
      .selectFrom('versions')
      .innerJoin('entries', 'entries.setId', 'versions.setId')
      .select('key')
      .where('versions.id', '=', id)
      .where('key', '=', key)
      .where(isInVersion),
  );
  return {
    find: (id) => versions.find({ id }),

    add: versions.add,

    remove: (id) => versions.remove({ id }),

    hasKey: async (id, key) => (await withKey({ id, key })).rows.length > 0,

    async isUsedByList(id, by) {
      const version = db.selectFrom('versions').select('id').where('id', '=', id);
      return (await version.where((row) => isUsedByList(row, by)).execute()).length > 0;
    },

    opening: async (versionId, rules) => (await openings.find({ versionId, rules }))?.opening,

    async saveOpening(versionId, rules, opening) {
      if (await this.find(versionId)) await openings.save({ versionId, rules, opening });
    },

    unused(now, closedAfter, guildId) {
      const all = db.selectFrom('versions').select(['id', 'guildId', 'setId']);
      return (guildId ? all.where('guildId', '=', guildId) : all)
        .where((row) => row.not(isUsedByList(row, 'id')))
        .where((row) => row.not(hasPuzzleClosingAfter(row, now)))
        .where((row) =>
          row.not(row.and([isUsedByList(row, 'setId'), hasPuzzleClosingAfter(row, closedAfter)])),
        )
        .execute();
    },

    async countHeldWords(guildId, now) {
      const sets = await db
        .selectFrom('versions')
        .select((row) => row.fn.max('size').as('size'))
        .where('guildId', '=', guildId)
        .where((row) => row.not(isUsedByList(row, 'setId')))
        .where((row) => hasPuzzleClosingAfter(row, now))
        .groupBy('setId')
        .execute();
      return sets.reduce((sum, { size }) => sum + size, 0);
    },
  };
}
