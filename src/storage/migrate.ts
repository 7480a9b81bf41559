import { type Migration, Migrator } from 'kysely';
import * as games from './migrations/001-games.js';
import * as lists from './migrations/002-lists.js';
import * as days from './migrations/003-days.js';
import type { Db } from './schema.js';

export const MIGRATION_TABLE = 'migrations';

/** A released migration never changes. To alter the schema, add one. */
export const MIGRATIONS: Readonly<Record<string, Migration>> = {
  '001-games': games,
  '002-lists': lists,
  '003-days': days,
};

export async function migrate(db: Db): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(MIGRATIONS) },
    migrationTableName: MIGRATION_TABLE,
    migrationLockTableName: 'migrationLock',
  }).migrateToLatest();
  if (error) throw error instanceof Error ? error : new Error('Migration failed', { cause: error });
}
