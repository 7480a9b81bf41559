import { accessSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database, Options } from 'better-sqlite3';
import type { Store } from '../../app/core/repositories.js';
import { migrate, type Migrations, MIGRATIONS } from '../migrate.js';
import { sqliteDb } from './dialect.js';
import Sqlite from './driver.js';
import { copyFile, explained, migrationsIn } from './file.js';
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
    // A busy page is copied from the log once a checkpoint, so fewer checkpoints copy less.
    connection.pragma('wal_autocheckpoint = 4000');
    // Otherwise savepoints spill into a temporary file.
    connection.pragma('temp_store = MEMORY');
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** Opens a database, creating or migrating it as needed. One that has data is copied first. */
export async function connectMigrated(
  file: string,
  setting: string,
  migrations: Migrations = MIGRATIONS,
): Promise<Database> {
  return explained(file, setting, async () => {
    const applied = migrationsIn(file, setting);
    const next = Object.keys(migrations).find((name) => !applied.includes(name));
    if (next && applied.length > 0) copyFile(file, `${file}.before-${next}`);
    mkdirSync(dirname(file), { recursive: true });
    const connection = connect(file);
    if (next) await migrate(sqliteDb(connection), { migrations });
    return connection;
  });
}

/** A fault names the `setting` to change. */
export async function openSqlite(file: string, setting = 'DATABASE_URL'): Promise<Store> {
  // A file that has gone missing since is not replaced by an empty one.
  const reconnect = (): Database => {
    accessSync(file);
    return connect(file, { fileMustExist: true, timeout: 0 });
  };
  return new SqliteStore(file, await connectMigrated(file, setting), reconnect);
}
