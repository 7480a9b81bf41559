import { accessSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database, Options } from 'better-sqlite3';
import type { Store } from '../../app/core/store.js';
import { migrate, type Migrations, MIGRATIONS } from '../migrate.js';
import { sqliteDb } from './dialect.js';
import Sqlite from './driver.js';
import { copyFile, explainFaults, readSqliteMigrations } from './file.js';
import { SqliteStore } from './store.js';

export const IN_MEMORY = ':memory:';

export function connect(file: string, options: Options = {}): Database {
  const connection = new Sqlite(file, options);
  try {
    connection.pragma('journal_mode = WAL');
    // A guess is confirmed only after its commit, which must therefore survive a power cut.
    connection.pragma('synchronous = FULL');
    connection.pragma('foreign_keys = ON');
    // What a user has asked to have deleted must not linger in free pages.
    connection.pragma('secure_delete = ON');
    // Each checkpoint copies a busy page from the write-ahead log, so fewer checkpoints copy less.
    connection.pragma('wal_autocheckpoint = 4000');
    // Without this, savepoints spill into a temporary file.
    connection.pragma('temp_store = MEMORY');
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** Opens a database, creating or migrating it as needed. It is backed up before a migration. */
export async function connectMigrated(
  file: string,
  setting: string,
  migrations: Migrations = MIGRATIONS,
): Promise<Database> {
  return explainFaults(file, setting, async () => {
    const applied = readSqliteMigrations(file, setting);
    const next = Object.keys(migrations).find((name) => !applied.includes(name));
    if (next && applied.length > 0) copyFile(file, `${file}.before-${next}`);
    mkdirSync(dirname(file), { recursive: true });
    const connection = connect(file);
    if (next) await migrate(sqliteDb(connection), { migrations });
    return connection;
  });
}

/** Opens a SQLite store. The message of any fault names `setting` as the thing to change. */
export async function openSqlite(file: string, setting = 'DATABASE_URL'): Promise<Store> {
  // Reconnecting fails if the file has gone missing, so that it is not replaced by an empty one.
  const reconnect = (): Database => {
    accessSync(file);
    return connect(file, { fileMustExist: true, timeout: 0 });
  };
  return new SqliteStore(file, await connectMigrated(file, setting), reconnect);
}
