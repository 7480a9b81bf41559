// The words that admins set for coming dates, and the indexes that the archive needs.
import { type Kysely, sql } from 'kysely';
import { table } from './columns.js';

export async function up(db: Kysely<unknown>): Promise<void> {
  await table(db, 'scheduledWords', {
    channelId: 'text',
    date: 'text',
    guildId: 'text',
    userId: 'text',
    word: 'text',
    clue: 'text?',
    closesAt: 'bigint',
  })
    .addPrimaryKeyConstraint('scheduled_words_key', ['channelId', 'date'])
    .execute();

  const statements = [
    sql`create index scheduled_words_by_guild on "scheduledWords" ("guildId")`,
    sql`create index scheduled_words_by_user on "scheduledWords" ("userId")`,
    sql`create index scheduled_words_by_end on "scheduledWords" ("closesAt")`,
    sql`create unique index puzzles_in_archive on puzzles ("ownerId", "channelId", date) where kind = 'archive'`,
    // A player's last finished game can then be found without reading their others.
    sql`drop index games_by_owner`,
    sql`create index games_by_owner on games ("ownerId", "endedAt")`,
  ];
  for (const statement of statements) await statement.execute(db);
}
