// A database of the kind under test, with a way to read all of it after every step.
import { onTestFinished } from 'vitest';
import { type Db, type Row, type TableName, TABLES } from '../../../src/storage/schema.js';
import { connectMigrated, IN_MEMORY } from '../../../src/storage/sqlite/connection.js';
import { sqliteDb } from '../../../src/storage/sqlite/dialect.js';
import { SqliteStore } from '../../../src/storage/sqlite/store.js';
import { emptyDatabase, storeAt } from '../../support/database.js';

export type Tables = { [Name in TableName]: Row<Name>[] };

function tableReader(db: Db): () => Promise<Tables> {
  const queries = Object.keys(TABLES).map((name) => ({
    name,
    query: db.selectFrom(name).selectAll().compile(),
  }));
  return async () => {
    const tables = {};
    for (const { name, query } of queries) tables[name] = (await db.executeQuery(query)).rows;
    return tables as Tables;
  };
}

export async function openDatabase() {
  const address = await emptyDatabase();
  if (address === IN_MEMORY) {
    const connection = await connectMigrated(IN_MEMORY, '');
    const store = new SqliteStore(IN_MEMORY, connection, () => connection);
    onTestFinished(() => store.close());
    return { store, readTables: tableReader(sqliteDb(connection)) };
  }
  const { clientDb, withConnection } = await import('../../../src/storage/postgres/connection.js');
  const store = await storeAt(address);
  // The connection is held until the test has finished.
  const db = await new Promise<Db>((resolve, reject) => {
    withConnection(address, 'the test', (client) => {
      resolve(clientDb(client));
      return new Promise((release) => onTestFinished(release));
    }).catch(reject);
  });
  return { store, readTables: tableReader(db) };
}
