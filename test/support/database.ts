import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { once } from '../../src/engine/once.js';
import { inSnapshot, openStore } from '../../src/storage/database.js';
import { migrate, MIGRATION_TABLE, MIGRATIONS } from '../../src/storage/migrate.js';
import { type Db, TABLES } from '../../src/storage/schema.js';
import { sqliteDb } from '../../src/storage/sqlite/dialect.js';
import { scratchFolder } from './folder.js';
import { EMPTY_EVERY_TABLE, MemoryDatabase, migratedImage } from './memory-database.js';

const ON_POSTGRES = process.env.TEST_DATABASE === 'postgres';

export function sqliteFile() {
  return join(scratchFolder(), 'wordz.db');
}

/** A SQLite file that has every table and no rows. */
async function migratedFile() {
  const file = sqliteFile();
  writeFileSync(file, await migratedImage());
  return file;
}

/** A SQLite file made from a dump in SQL. */
export function restored(dump: string) {
  const file = sqliteFile();
  new Sqlite(file).exec(`pragma foreign_keys = off; ${readFileSync(dump, 'utf8')}`).close();
  return file;
}

async function runOnPostgres(url: string, sql: string) {
  const { withConnection } = await import('../../src/storage/postgres/connection.js');
  await withConnection(url, 'TEST_DATABASE_URL', (client) => client.query(sql));
}

async function createSchema(server: string) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await runOnPostgres(server, `create schema ${name}`);
  const url = new URL(server);
  url.searchParams.set('options', `-c search_path=${name}`);
  return { name, url: url.href };
}

/** The URL of a new, empty schema, which is dropped after the test. */
export async function postgresSchema(server = process.env.TEST_DATABASE_URL!) {
  const { name, url } = await createSchema(server);
  onTestFinished(() => runOnPostgres(server, `drop schema ${name} cascade`));
  return url;
}

const unusedSchemas: string[] = [];

/** The URL of a schema that is emptied after the test and used again, which saves migrating. */
async function reusedSchema() {
  const url = unusedSchemas.pop() ?? (await createSchema(process.env.TEST_DATABASE_URL!)).url;
  onTestFinished(async () => {
    await runOnPostgres(url, EMPTY_EVERY_TABLE);
    unusedSchemas.push(url);
  });
  return url;
}

/** A database of the kind under test, in the format and with the rows of a SQLite dump. */
export async function restoredUnderTest(dump: string) {
  const file = restored(dump);
  if (!ON_POSTGRES) return file;
  const { clientDb, withConnection } = await import('../../src/storage/postgres/connection.js');
  const url = await postgresSchema();
  const source = sqliteDb(new Sqlite(file));
  const rowsIn = (table: string) => source.selectFrom(table).selectAll().execute();
  const applied = await rowsIn(MIGRATION_TABLE);
  const migrations = Object.fromEntries(applied.map(({ name }) => [name, MIGRATIONS[name]]));
  const tables = (await source.introspection.getTables()).map(({ name }) => name);
  await withConnection(url, 'TEST_DATABASE_URL', async (client) => {
    const target = clientDb(client);
    const { rows } = await client.query('select current_schema() as name');
    await migrate(target, { migrations, schema: rows[0].name });
    for (const table of Object.keys(TABLES).filter((name) => tables.includes(name)))
      for (const row of await rowsIn(table)) await target.insertInto(table).values(row).execute();
  });
  await source.destroy();
  return url;
}

export type TestDatabase = string | MemoryDatabase;

/** An empty database of the kind under test. Only a `shared` one has a path or a URL. */
export async function emptyDatabase({ shared = false } = {}): Promise<TestDatabase> {
  // A reused schema is never dropped, so it is only for a server that is removed after the run.
  if (ON_POSTGRES)
    return !shared && process.env.TEST_SERVER_IS_TEMPORARY ? reusedSchema() : postgresSchema();
  return shared ? migratedFile() : MemoryDatabase.take();
}

/** The caller must close this store, as a bot does when it stops. */
export async function openTestStore(database: TestDatabase) {
  return database instanceof MemoryDatabase ? database.open() : openStore(database);
}

/** A store that is closed after the test. */
export async function storeAt(database: TestDatabase) {
  const store = await openTestStore(database);
  // A test may close it sooner, and PostgreSQL's pool cannot be closed twice.
  store.close = once(store.close.bind(store));
  onTestFinished(() => store.close());
  return store;
}

async function readRows(db: Db) {
  const contents: Record<string, string[]> = {};
  // Receipts are the store's own, and only PostgreSQL's.
  for (const table of Object.keys(TABLES).filter((name) => name !== 'receipts')) {
    const rows = await db.selectFrom(table).selectAll().execute();
    contents[table] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return contents;
}

/** Every row of every table, as sorted JSON. */
export function contentsOf(database: TestDatabase) {
  if (database instanceof MemoryDatabase) return database.read(readRows);
  return inSnapshot(database, 'the test', readRows);
}
