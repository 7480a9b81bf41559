import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely } from 'kysely';
import type { Store } from '../app/repositories.js';
import { SetupError } from '../app/setup-error.js';
import { migrate, MIGRATION_TABLE, MIGRATIONS } from './migrate.js';
import type { Schema } from './schema.js';
import { sqliteDialect } from './sqlite-dialect.js';
import { storeOn } from './store.js';

export const IN_MEMORY = ':memory:';

/** Looks through a read-only connection, so that a file which is refused is also untouched. */
function refuseIfNotOurs(file: string, setting: string): void {
  const connection = new Sqlite(file, { readonly: true });
  const names = (sql: string): string[] => connection.prepare<[], string>(sql).pluck().all();
  try {
    const tables = names("select name from sqlite_master where type = 'table'");
    if (tables.length === 0) return;
    if (!tables.includes('migrationLock') && tables.join() !== MIGRATION_TABLE) {
      throw new SetupError(`${file} is another program's database. Point ${setting} elsewhere.`);
    }
    if (names(`select name from ${MIGRATION_TABLE}`).some((name) => !(name in MIGRATIONS))) {
      throw new SetupError(
        `${file} was written by a newer release of Wordz, and was left as it is. ` +
          `Upgrade Wordz, or point ${setting} at another file.`,
      );
    }
  } finally {
    connection.close();
  }
}

function connect(file: string, setting: string): Sqlite.Database {
  if (file !== IN_MEMORY) {
    if (existsSync(file)) refuseIfNotOurs(file, setting);
    mkdirSync(dirname(file), { recursive: true });
  }
  const connection = new Sqlite(file);
  connection.pragma('journal_mode = WAL');
  // A guess is confirmed only after its commit, which must therefore survive a power cut.
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  // What a user has asked to have deleted must not linger in free pages.
  connection.pragma('secure_delete = ON');
  return connection;
}

/** Opens the database, creating or migrating it as needed. A fault names the `setting` to change. */
export async function openSqlite(file: string, setting = 'DATABASE_URL'): Promise<Store> {
  try {
    const db = new Kysely<Schema>({ dialect: sqliteDialect(connect(file, setting)) });
    await migrate(db);
    return storeOn(db);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new SetupError(
      `Cannot open the database ${file} (${error.message}). ` +
        `${setting} must name a Wordz database, or a new file, that this user can write to.`,
    );
  }
}
