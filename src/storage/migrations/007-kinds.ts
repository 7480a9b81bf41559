// A puzzle's kind apart from its mode, settings without columns, and a player's games by their id.
import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [table, column, byDefault] of [
    ['puzzles', 'kind', 'daily'],
    ['puzzles', 'settings', '{}'],
    ['channels', 'settings', '{}'],
  ] as const) {
    await db.schema
      .alterTable(table)
      .addColumn(column, 'text', (rules) => rules.notNull().defaultTo(byDefault))
      .execute();
  }
  for (const index of ['puzzles_one_a_day', 'puzzles_for_practice', 'puzzles_by_owner'])
    await db.schema.dropIndex(index).execute();

  const statements = [
    sql`update puzzles set kind = 'practice', mode = 'solo' where mode = 'practice'`,
    sql`update channels set "listId" = 'builtin:english' where "listId" is null`,
    sql`create unique index puzzles_one_a_day on puzzles ("channelId", date) where kind = 'daily'`,
    sql`create index puzzles_to_erase on puzzles (kind, "closesAt") where kind <> 'daily'`,
    sql`create index puzzles_by_owner on puzzles ("ownerId") where "ownerId" is not null`,
    sql`create index games_by_owner on games ("ownerId")`,
    sql`create index moves_by_user on moves ("userId")`,
  ];
  for (const statement of statements) await statement.execute(db);
}
