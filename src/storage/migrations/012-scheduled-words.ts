// The words that admins set for coming dates, and each player's one copy of a past puzzle.
import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create unique index puzzles_in_archive on puzzles ("ownerId", "channelId", date)
    where kind = 'archive'`.execute(db);
}
