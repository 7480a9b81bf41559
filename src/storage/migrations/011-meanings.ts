// The meanings of a server's own words. Every column may be null, so no row is rewritten.
import type { Kysely } from 'kysely';

const COLUMNS = [
  ['entries', 'meaning'],
  ['puzzles', 'meaning'],
  ['imports', 'wordColumn'],
  ['imports', 'meaningColumn'],
] as const;

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [table, column] of COLUMNS)
    await db.schema.alterTable(table).addColumn(column, 'text').execute();
}
