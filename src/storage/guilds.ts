import type { GuildRepository } from '../app/repositories.js';
import { keyedTable } from './queries.js';
import type { Db } from './schema.js';

const PUZZLES_ERASED_AT_ONCE = 5;

async function eraseSome(db: Db, guildId: string): Promise<void> {
  const puzzles = await db
    .selectFrom('puzzles')
    .select(['id', 'channelId', 'date'])
    .where('guildId', '=', guildId)
    .limit(PUZZLES_ERASED_AT_ONCE)
    .execute();
  for (const { id, channelId, date } of puzzles) {
    await db
      .deleteFrom('results')
      .where((row) => row.and({ channelId, date }))
      .execute();
    await db.deleteFrom('standings').where('placeId', '=', channelId).execute();
    await db.deleteFrom('draws').where('channelId', '=', channelId).execute();
    await db.deleteFrom('puzzles').where('id', '=', id).execute();
  }
  if (puzzles.length > 0) return;

  // The lists' words are then unused, and go as any others do.
  for (const table of ['channels', 'lists', 'blocks'] as const) {
    await db.deleteFrom(table).where('guildId', '=', guildId).execute();
  }
  for (const table of ['standings', 'names'] as const) {
    await db.deleteFrom(table).where('placeId', '=', guildId).execute();
  }
  await db.deleteFrom('guilds').where('id', '=', guildId).execute();
}

export function guildRepository(db: Db): GuildRepository {
  const guilds = keyedTable(db, 'guilds', ['id']);
  return {
    find: (id) => guilds.find({ id }),

    save: guilds.save,

    async joined() {
      const rows = await db.selectFrom('guilds').select('id').where('leftAt', 'is', null).execute();
      return rows.map(({ id }) => id);
    },

    async noteUse(id, lastUsedAt) {
      await db
        .updateTable('guilds')
        .set({ lastUsedAt })
        .where('id', '=', id)
        .where('leftAt', 'is not', null)
        .execute();
    },

    async abandonedBy(instant) {
      const rows = await db
        .selectFrom('guilds')
        .select('id')
        .where('leftAt', '<=', instant)
        .where((row) => row('lastUsedAt', 'is', null).or('lastUsedAt', '<=', instant))
        .execute();
      return rows.map(({ id }) => id);
    },

    eraseSome: (id) => eraseSome(db, id),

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
