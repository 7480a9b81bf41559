import type { GuildRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function guildRepository(db: Db): GuildRepository {
  return {
    find: (id) => db.selectFrom('guilds').selectAll().where('id', '=', id).executeTakeFirst(),

    async save(guild) {
      await db
        .insertInto('guilds')
        .values(guild)
        .onConflict((stored) => stored.column('id').doUpdateSet(guild))
        .execute();
    },

    async blocked(guildId) {
      const rows = await db
        .selectFrom('blocks')
        .select('word')
        .where('guildId', '=', guildId)
        .execute();
      return rows.map(({ word }) => word);
    },

    async block(guildId, word) {
      await db
        .insertInto('blocks')
        .values({ guildId, word })
        .onConflict((stored) => stored.doNothing())
        .execute();
    },

    async unblock(guildId, words) {
      await db
        .deleteFrom('blocks')
        .where('guildId', '=', guildId)
        .where('word', 'in', words)
        .execute();
    },
  };
}
