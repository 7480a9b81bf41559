import type { SelectQueryBuilder } from 'kysely';
import type { GuildRepository } from '../../../app/core/records/channels.js';
import { keyedTable, recordsBy } from '../../queries.js';
import { ALL_TABLES, anyTables, type Db, type Schema } from '../../schema.js';

const PUZZLES_ERASED_AT_ONCE = 5;

async function removeRows(
  db: Db,
  owner: 'serverColumn' | 'channelColumn',
  id: string,
): Promise<void> {
  for (const [name, { [owner]: column }] of ALL_TABLES.toReversed()) {
    if (column) await anyTables(db).deleteFrom(name).where(column, '=', id).execute();
  }
}

async function eraseSome(db: Db, guildId: string): Promise<void> {
  const puzzles = await db
    .selectFrom('puzzles')
    .select(['id', 'channelId', 'date'])
    .where('guildId', '=', guildId)
    .limit(PUZZLES_ERASED_AT_ONCE)
    .execute();
  // Games and results grow with every day, so they go with a few puzzles at a time.
  for (const { id, channelId, date } of puzzles) {
    await db
      .deleteFrom('results')
      .where((row) => row.and({ channelId, date }))
      .execute();
    await removeRows(db, 'channelColumn', channelId);
    await db.deleteFrom('puzzles').where('id', '=', id).execute();
  }
  if (puzzles.length === 0) await removeRows(db, 'serverColumn', guildId);
}

export function abandonedGuilds(
  db: Db,
  instant: number,
): SelectQueryBuilder<Schema, 'guilds', { id: string }> {
  return db
    .selectFrom('guilds')
    .select('id')
    .where('leftAt', '<=', instant)
    .where((row) => row('lastUsedAt', 'is', null).or('lastUsedAt', '<=', instant));
}

export function guildRepository(db: Db): GuildRepository {
  const guilds = keyedTable(db, 'guilds', ['id']);
  const blocks = keyedTable(db, 'blocks', ['guildId', 'word']);
  const blocksByGuild = recordsBy(db, 'blocks', ['guildId']);
  return {
    find: (id) => guilds.find({ id }),

    save: guilds.save,

    async joined() {
      const rows = await db.selectFrom('guilds').select('id').where('leftAt', 'is', null).execute();
      return rows.map(({ id }) => id);
    },

    async abandonedBy(instant) {
      const rows = await abandonedGuilds(db, instant).execute();
      return rows.map(({ id }) => id);
    },

    eraseSome: (id) => eraseSome(db, id),

    blocked: async (guildId) => (await blocksByGuild({ guildId })).map(({ word }) => word),

    block: (guildId, word) => blocks.save({ guildId, word }),

    async unblock(guildId, words) {
      await db
        .deleteFrom('blocks')
        .where('guildId', '=', guildId)
        .where('word', 'in', words)
        .execute();
    },
  };
}
