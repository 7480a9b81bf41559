// Opens, examines, backs up and copies a SQLite or PostgreSQL database. The driver for PostgreSQL
// is loaded only if it is needed.
import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { FixableError } from '../app/core/fixable-error.js';
import type { Store } from '../app/core/store.js';
import { copyRows, type Progress } from './copy.js';
import { MIGRATIONS, type Report } from './migrate.js';
import type { Db } from './schema.js';
import { connect, connectMigrated, openSqlite } from './sqlite/connection.js';
import { sqliteDb } from './sqlite/dialect.js';
import { checkIntegrity, copyFile, explainFaults, readSqliteMigrations } from './sqlite/file.js';
import { isPostgres } from './url.js';

const SETTING = 'DATABASE_URL';

/** Opens a database, creating or migrating it as needed. A fault names the `setting` to change. */
export async function openStore(
  database: string,
  setting = SETTING,
  report?: Report,
): Promise<Store> {
  if (!isPostgres(database)) return openSqlite(database, setting, report);
  return (await import('./postgres/store.js')).openPostgres(database, setting, { report });
}

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

function describeFormat(applied: readonly string[]): string {
  return applied.length < Object.keys(MIGRATIONS).length
    ? 'will be migrated at the next start'
    : 'is up to date';
}

function examineSqlite(file: string): string {
  if (!existsSync(file)) {
    accessSync(`${nearestExisting(resolve(file))}/.`, constants.W_OK);
    return `${file} will be created at the first start.`;
  }
  const applied = readSqliteMigrations(file, SETTING);
  checkIntegrity(file);
  // Only a write shows that the file is writable. This one is rolled back.
  if (applied.length > 0)
    connect(file).exec("begin immediate; delete from memos where key = ''; rollback").close();
  return `${file} is sound, and ${describeFormat(applied)}.`;
}

/** Says how the database is, or fails with its fault. It creates and migrates nothing. */
export async function examineDatabase(database: string): Promise<string> {
  if (!isPostgres(database)) return explainFaults(database, SETTING, () => examineSqlite(database));
  const postgres = await import('./postgres/connection.js');
  const { describeDatabase } = await import('./postgres/url.js');
  return postgres.withConnection(database, SETTING, async (client) => {
    const applied = await postgres.readPostgresMigrations(client, database, SETTING);
    await client.query('begin; create table wordz_doctor (); rollback');
    return `PostgreSQL at ${describeDatabase(database)} can be written to, and ${describeFormat(applied)}.`;
  });
}

async function appliedMigrations(database: string, setting: string): Promise<string[]> {
  if (!isPostgres(database))
    return explainFaults(database, setting, () => readSqliteMigrations(database, setting));
  const postgres = await import('./postgres/connection.js');
  return postgres.withConnection(database, setting, (client) =>
    postgres.readPostgresMigrations(client, database, setting),
  );
}

/** Refuses a database that Wordz has never used, since copying nothing would look like success. */
async function refuseIfUnused(database: string, setting: string): Promise<void> {
  if ((await appliedMigrations(database, setting)).length > 0) return;
  throw new FixableError(
    `There is no database of Wordz's where ${setting} points. Check it, and the working folder.`,
  );
}

export async function backUp(database: string, copy: string): Promise<void> {
  if (isPostgres(database)) {
    throw new FixableError(
      'Back up PostgreSQL with its own tool: pg_dump --format=custom --file=FILE "$DATABASE_URL"',
    );
  }
  await refuseIfUnused(database, SETTING);
  if (existsSync(copy))
    throw new FixableError(`${copy} already exists, and was left as it is. Give a new name.`);
  await explainFaults(database, SETTING, () => {
    checkIntegrity(database);
  });
  await explainFaults(copy, 'the argument to backup', () => {
    copyFile(database, copy);
  });
}

/** Migrates a database, then runs `work` in one transaction that sees it as it was at the start. */
export async function inSnapshot<T>(
  database: string,
  setting: string,
  work: (db: Db) => Promise<T>,
): Promise<T> {
  if (isPostgres(database)) {
    const postgres = await import('./postgres/connection.js');
    return postgres.withConnection(database, setting, async (client) => {
      await postgres.migratePostgres(client, database, setting);
      await client.query('begin isolation level repeatable read');
      const result = await work(postgres.clientDb(client));
      await client.query('commit');
      return result;
    });
  }
  const connection = await connectMigrated(database, setting);
  return explainFaults(database, setting, async () => {
    const result = await work(sqliteDb(connection.exec('begin')));
    connection.exec('commit');
    return result;
  }).finally(() => connection.close());
}

export async function copyDatabase(from: string, to: string, progress: Progress): Promise<void> {
  await refuseIfUnused(from, 'FROM');
  await inSnapshot(from, 'FROM', (source) =>
    inSnapshot(to, 'TO', (target) => copyRows(source, target, progress)),
  );
}
