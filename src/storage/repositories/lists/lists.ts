import type { ListRepository } from '../../../app/core/records/lists.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

export function listRepository(db: Db): ListRepository {
  const lists = keyedTable(db, 'lists', ['id']);
  const imports = keyedTable(db, 'imports', ['listId']);
  return {
    find: (id) => lists.find({ id }),

    inGuild: (guildId) =>
      db
        .selectFrom('lists')
        .selectAll()
        .where('guildId', '=', guildId)
        .orderBy('nameKey')
        .execute(),

    save: lists.save,

    remove: (id) => lists.remove({ id }),

    lastImport: (listId) => imports.find({ listId }),

    saveImport: imports.save,

    async removeOldImports(now) {
      await db.deleteFrom('imports').where('keepUntil', '<=', now).execute();
    },
  };
}
