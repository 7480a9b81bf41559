import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { inSnapshot, openStore } from '../../src/storage/database.js';
import { migrate, MIGRATION_TABLE, MIGRATIONS } from '../../src/storage/migrate.js';
import { type Db, TABLES } from '../../src/storage/schema.js';
import { sqliteDb } from '../../src/storage/sqlite/dialect.js';
import { scratchFolder } from './folder.js';
import { MemoryDatabase, migratedImage } from './memory-database.js';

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

/** The URL of a new, empty schema, which is dropped after the test. */
export async function postgresSchema(server = process.env.TEST_DATABASE_URL!) {
  const { withConnection } = await import('../../src/storage/postgres/connection.js');
  const run = (sql: string) =>
    withConnection(server, 'TEST_DATABASE_URL', (client) => client.query(sql));
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  await run(`create schema ${schema}`);
  onTestFinished(async () => void (await run(`drop schema ${schema} cascade`)));
  const url = new URL(server);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return url.href;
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
  if (ON_POSTGRES) return postgresSchema();
  return shared ? migratedFile() : MemoryDatabase.take();
}

export async function storeAt(database: TestDatabase) {
  const store = database instanceof MemoryDatabase ? database.open() : await openStore(database);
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
