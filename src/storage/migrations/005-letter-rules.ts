// Puzzles keep the first letter rules. Lists move on to the second in 009-word-sets.ts.
import type { Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .alterTable('puzzles')
    .addColumn('letterRules', 'integer', (column) => column.notNull().defaultTo(1))
    .execute();
}
