// Receipts, by which a process that lost its connection to PostgreSQL learns what was committed.
import type { Kysely } from 'kysely';
import { table } from './columns.js';

export async function up(db: Kysely<unknown>): Promise<void> {
  await table(db, 'receipts', { id: 'text', committed: 'boolean' })
    .addPrimaryKeyConstraint('receipts_key', ['id'])
    .execute();
}
