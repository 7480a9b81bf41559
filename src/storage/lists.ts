import type { ListRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function listRepository(db: Db): ListRepository {
  return {
    find: (id) => db.selectFrom('lists').selectAll().where('id', '=', id).executeTakeFirst(),

    inGuild: (guildId) =>
      db
        .selectFrom('lists')
        .selectAll()
        .where('guildId', '=', guildId)
        .orderBy('nameKey')
        .execute(),

    async save(list) {
      await db
        .insertInto('lists')
        .values(list)
        .onConflict((stored) => stored.column('id').doUpdateSet(list))
        .execute();
    },

    async remove(id) {
      await db.deleteFrom('lists').where('id', '=', id).execute();
    },
  };
}
