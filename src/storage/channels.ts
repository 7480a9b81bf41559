import type { ChannelRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function channelRepository(db: Db): ChannelRepository {
  return {
    find: (id) => db.selectFrom('channels').selectAll().where('id', '=', id).executeTakeFirst(),

    inGuild: (guildId) =>
      db.selectFrom('channels').selectAll().where('guildId', '=', guildId).orderBy('id').execute(),

    async save(channel) {
      await db
        .insertInto('channels')
        .values(channel)
        .onConflict((stored) => stored.column('id').doUpdateSet(channel))
        .execute();
    },
  };
}
