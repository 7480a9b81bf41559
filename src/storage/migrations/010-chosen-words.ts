// Puzzles whose word a person has chosen, their clues, and what challenges store.
import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  const puzzles = db.schema.alterTable('puzzles');
  await puzzles
    .addColumn('isChosen', 'boolean', (column) => column.notNull().defaultTo(false))
    .execute();
  for (const column of ['clue', 'invitedId', 'askedListId'])
    await puzzles.addColumn(column, 'text').execute();
  await db.schema.alterTable('games').addColumn('startedAt', 'bigint').execute();
  const index = sql`create index puzzles_by_invited on puzzles ("invitedId") where "invitedId" is not null`;
  await index.execute(db);
}
