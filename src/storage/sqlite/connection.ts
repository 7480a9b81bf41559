import { accessSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Database, Options } from 'better-sqlite3';
import type { Store } from '../../app/core/store.js';
import {
  announce,
  announcing,
  migrate,
  type Migrations,
  MIGRATIONS,
  type Report,
  reportNothing,
  WAITING_FOR_LOCK,
} from '../migrate.js';
import { sqliteDb } from './dialect.js';
import Sqlite from './driver.js';
import { errorCode } from '../error-code.js';
import { copyFile, explainFaults, readSqliteMigrations } from './file.js';
import { SqliteStore } from './store.js';

export const IN_MEMORY = ':memory:';

const LOCK_RETRY = 50;

interface Upgrade {
  readonly setting: string;
  readonly report: Report;
  readonly migrations: Migrations;
}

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

/** Takes the write lock, and waits for as long as another process has it. */
async function beginWriting(connection: Database, report: Report): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      connection.exec('begin immediate');
      return;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY')) throw error;
      if (tries === 0) report(WAITING_FOR_LOCK);
      await setTimeout(LOCK_RETRY);
    }
  }
}

/** Copies and migrates under the write lock, so that the copy is what the migrations began with. */
async function bringUpToDate(
  file: string,
  connection: Database,
  { setting, report, migrations }: Upgrade,
): Promise<void> {
  const patience = Number(connection.pragma('busy_timeout', { simple: true }));
  // SQLite's own wait would block the process. An index is sorted on disk, as it may outgrow memory.
  connection.exec('pragma busy_timeout = 0; pragma temp_store = FILE');
  await beginWriting(connection, report);
  const applied = readSqliteMigrations(file, setting);
  const next = Object.keys(migrations).find((name) => !applied.includes(name));
  if (next && applied.length > 0) {
    const copy = `${file}.before-${next}`;
    await announce(report, `Copying the database to ${copy}`);
    copyFile(file, copy);
  }
  await migrate(sqliteDb(connection), { migrations: announcing(migrations, applied, report) });
  // The write-ahead log would otherwise keep the size of all that the migrations wrote.
  connection.exec('commit; pragma wal_checkpoint(TRUNCATE)');
  connection.exec(`pragma busy_timeout = ${patience}; pragma temp_store = MEMORY`);
}

/** Opens a database, creating or migrating it as needed. It is backed up before a migration. */
export async function connectMigrated(
  file: string,
  setting: string,
  report: Report = reportNothing,
  migrations: Migrations = MIGRATIONS,
): Promise<Database> {
  return explainFaults(file, setting, async () => {
    const isBehind = readSqliteMigrations(file, setting).length < Object.keys(migrations).length;
    mkdirSync(dirname(file), { recursive: true });
    const connection = connect(file);
    try {
      if (isBehind) await bringUpToDate(file, connection, { setting, report, migrations });
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  });
}

/** Opens a SQLite store. The message of any fault names `setting` as the thing to change. */
export async function openSqlite(
  file: string,
  setting = 'DATABASE_URL',
  report?: Report,
): Promise<Store> {
  // Reconnecting fails if the file has gone missing, so that it is not replaced by an empty one.
  const reconnect = (): Database => {
    accessSync(file);
    return connect(file, { fileMustExist: true, timeout: 0 });
  };
  return new SqliteStore(file, await connectMigrated(file, setting, report), reconnect);
}
