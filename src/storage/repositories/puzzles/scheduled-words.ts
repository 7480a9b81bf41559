import type { ScheduledWordRepository } from '../../../app/core/records/puzzles.js';
import { keyedTable, statement } from '../../queries.js';
import type { Db } from '../../schema.js';

export function scheduledWordRepository(db: Db): ScheduledWordRepository {
  const words = keyedTable(db, 'scheduledWords', ['channelId', 'date']);
  const all = db.selectFrom('scheduledWords').selectAll();
  const inChannel = (channelId: string): typeof all =>
    all.where('channelId', '=', channelId).orderBy('date');
  const upTo = statement(db, ({ channelId, date }: { channelId: string; date: string }) =>
    inChannel(channelId).where('date', '<=', date),
  );
  return {
    find: (channelId, date) => words.find({ channelId, date }),

    upTo: async (channelId, date) => (await upTo({ channelId, date })).rows,

    inChannel: (channelId) => inChannel(channelId).execute(),

    async channelsOf(userId) {
      const rows = db.selectFrom('scheduledWords').select('channelId').where('userId', '=', userId);
      return (await rows.distinct().execute()).map(({ channelId }) => channelId);
    },

    firstClosedBy: (now) => all.where('closesAt', '<=', now).limit(1).executeTakeFirst(),

    save: words.save,

    remove: (channelId, date) => words.remove({ channelId, date }),
  };
}
