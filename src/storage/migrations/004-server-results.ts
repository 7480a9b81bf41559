import type { Kysely } from 'kysely';

/** A server's leaderboard reads only the results that count, however many channels its players use. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createIndex('results_in_server')
    .on('results')
    .columns(['guildId', 'countsInServer', 'date', 'userId'])
    .execute();
  await db.schema.dropIndex('results_by_guild').execute();
}
