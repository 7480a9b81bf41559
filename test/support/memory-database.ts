// Migrating a database and preparing its statements take longer than most tests do, so each
// database in memory is emptied after its test and used again.
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import type { Store } from '../../src/app/core/store.js';
import { once } from '../../src/engine/once.js';
import { type Db, TABLES } from '../../src/storage/schema.js';
import { connectMigrated, IN_MEMORY } from '../../src/storage/sqlite/connection.js';
import { sqliteDb } from '../../src/storage/sqlite/dialect.js';
import { SqliteStore } from '../../src/storage/sqlite/store.js';

/** The bytes of a SQLite database that has every table and no rows. */
export const migratedImage = once(async () => (await connectMigrated(IN_MEMORY, '')).serialize());

/** A table is emptied before those that it refers to. */
export const EMPTY_EVERY_TABLE = Object.keys(TABLES)
  .map((table) => `delete from "${table}";`)
  .reverse()
  .join('');

const unused: MemoryDatabase[] = [];

export class MemoryDatabase {
  private readonly store: SqliteStore;
  private readonly db: Db;

  /**
   * An empty database, which is the caller's until the test ends. A `brandNew` one has run no query.
   * Mutants of a repository need that, or they are tried only against the test that first made it.
   */
  static async take({ brandNew = process.env.MUTATION_PART === 'privacy' } = {}) {
    const database =
      (!brandNew && unused.pop()) || new MemoryDatabase(new Sqlite(await migratedImage()));
    onTestFinished(() => database.giveBack());
    return database;
  }

  private constructor(private readonly connection: Sqlite.Database) {
    this.store = new SqliteStore(IN_MEMORY, connection, () => connection);
    this.db = sqliteDb(connection);
  }

  /** Each call gives a store of its own, so a test may close it or replace its methods. */
  open(): Store {
    let closed = false;
    return {
      transaction: (work) =>
        closed ? Promise.reject(new Error('The store is closed')) : this.store.transaction(work),
      scrub: () => this.store.scrub(),
      close: async () => void (closed = true),
    };
  }

  /** Runs `work` once the transactions that have begun are over. */
  read<T>(work: (db: Db) => Promise<T>) {
    return this.store.transaction(() => work(this.db));
  }

  private async giveBack() {
    await this.read(async () => {});
    this.connection.exec(EMPTY_EVERY_TABLE);
    unused.push(this);
  }
}
