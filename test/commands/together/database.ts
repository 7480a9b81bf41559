// A database of the kind under test, with a way to read all of it after every step.
import { onTestFinished } from 'vitest';
import { type Db, type Row, type TableName, TABLES } from '../../../src/storage/schema.js';
import { emptyDatabase } from '../../support/database.js';
import { MemoryDatabase } from '../../support/memory-database.js';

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

/** The connection is held until the test has finished. */
async function connectToPostgres(url: string) {
  const { clientDb, withConnection } = await import('../../../src/storage/postgres/connection.js');
  return new Promise<Db>((resolve, reject) => {
    withConnection(url, 'the test', (client) => {
      resolve(clientDb(client));
      return new Promise((release) => {
        onTestFinished(release);
      });
    }).catch(reject);
  });
}

export async function readableDatabase() {
  const database = await emptyDatabase();
  const db =
    database instanceof MemoryDatabase
      ? await database.read(async (own) => own)
      : await connectToPostgres(database);
  return { database, readTables: tableReader(db) };
}
