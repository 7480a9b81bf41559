// Display names, the last use of a server, imports that can be corrected, and the day's first game.
import { type Kysely, sql } from 'kysely';
import { table } from './columns.js';

export async function up(db: Kysely<unknown>): Promise<void> {
  const statements = [
    table(db, 'names', { userId: 'text', placeId: 'text', name: 'text' }).addPrimaryKeyConstraint(
      'names_key',
      ['placeId', 'userId'],
    ),
    db.schema.createIndex('names_by_user').on('names').column('userId'),

    table(db, 'imports', {
      listId: 'text',
      id: 'text',
      address: 'text',
      action: 'text',
      kind: 'text',
      baseVersionId: 'text?',
      versionId: 'text',
      keepUntil: 'bigint',
    })
      .addPrimaryKeyConstraint('imports_key', ['listId'])
      .addForeignKeyConstraint('imports_list', ['listId'], 'lists', ['id'], (key) =>
        key.onDelete('cascade'),
      ),

    db.schema.alterTable('guilds').addColumn('lastUsedAt', 'bigint'),
    db.schema.alterTable('bars').addColumn('firstGameUntil', 'bigint'),
    db.schema.createIndex('bars_by_user').on('bars').column('userId'),
  ];
  for (const statement of statements) await statement.execute();

  await sql`
    update guilds set "lastUsedAt" = (
      select max("playedAt") from puzzles join moves on moves."puzzleId" = puzzles.id
      where puzzles."guildId" = guilds.id
    ) where "leftAt" is not null`.execute(db);
  // Whoever started a solo game in a server had a first game there on that date.
  await sql`
    update bars set "firstGameUntil" = (
      select "closesAt" from puzzles
      where id = bars."puzzleId" and mode = 'solo' and "guildId" is not null
    )`.execute(db);
}
