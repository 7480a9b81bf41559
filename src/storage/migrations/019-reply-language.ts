// The language that a player has chosen for their replies. Null follows their Discord.
import type { Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('players').addColumn('language', 'text').execute();
}
