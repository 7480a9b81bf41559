import type { ChannelRepository } from '../app/repositories.js';
import { keyedTable } from './queries.js';
import type { Db } from './schema.js';

export function channelRepository(db: Db): ChannelRepository {
  const channels = keyedTable(db, 'channels', ['id']);
  return {
    find: (id) => channels.find({ id }),

    inGuild: (guildId) =>
      db.selectFrom('channels').selectAll().where('guildId', '=', guildId).orderBy('id').execute(),

    save: channels.save,
  };
}
