import type { ChannelRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function channelRepository(db: Db): ChannelRepository {
  return {
    find: (id) => db.selectFrom('channels').selectAll().where('id', '=', id).executeTakeFirst(),
  };
}
