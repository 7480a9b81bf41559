import type { ChannelRepository } from '../../../app/core/records/channels.js';
import { keyedTable } from '../../queries.js';
import { toRecords } from '../../rows.js';
import type { Db } from '../../schema.js';

export function channelRepository(db: Db): ChannelRepository {
  const channels = keyedTable(db, 'channels', ['id']);
  return {
    find: (id) => channels.find({ id }),

    async inGuild(guildId) {
      const rows = db.selectFrom('channels').selectAll().where('guildId', '=', guildId);
      return toRecords('channels', await rows.orderBy('id').execute());
    },

    save: channels.save,
  };
}
