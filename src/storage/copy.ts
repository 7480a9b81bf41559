// Copies every row from one database to another, a page at a time, and checks the copy.
import { createHash } from 'node:crypto';
import { type Kysely, sql } from 'kysely';
import { FixableError } from '../app/core/fixable-error.js';
import { ALL_TABLES, type AnyRow, anyTables, type Db, type Table } from './schema.js';

const PAGE = 500;

type AnyTables = Kysely<Record<string, AnyRow>>;
export type Progress = (table: string, rows: number, done: boolean) => void;

async function* readPages(
  db: AnyTables,
  table: string,
  key: readonly string[],
): AsyncGenerator<AnyRow[]> {
  const columns = sql.join(key.map((column) => sql.ref(column)));
  const ordered = db.selectFrom(table).selectAll().orderBy(columns).limit(PAGE);
  for (let page = await ordered.execute(); page.length > 0;) {
    yield page;
    const last = sql.join(key.map((column) => page.at(-1)?.[column]));
    page = await ordered.where(sql<boolean>`(${columns}) > (${last})`).execute();
  }
}

/** Sums the rows' hashes, so it does not matter that two databases sort text differently. */
function checksum(rows: readonly AnyRow[]): bigint {
  const digest = (row: AnyRow): string =>
    createHash('sha256')
      .update(JSON.stringify(row, Object.keys(row).sort()))
      .digest('hex');
  return rows.reduce((sum, row) => sum + BigInt(`0x${digest(row)}`), 0n);
}

async function copyTable(
  from: AnyTables,
  to: AnyTables,
  [table, { key }]: [string, Table],
  progress: Progress,
): Promise<void> {
  let [rows, difference] = [0, 0n];
  for await (const page of readPages(from, table, key)) {
    await to.insertInto(table).values(page).execute();
    difference += checksum(page);
    progress(table, (rows += page.length), false);
  }
  for await (const page of readPages(to, table, key)) difference -= checksum(page);
  if (difference !== 0n)
    throw new FixableError(`The copy of ${table} differs from the original, so nothing was kept.`);
  progress(table, rows, true);
}

/** Call with each side inside a transaction: the copy is then of one moment, and all or nothing. */
export async function copyRows(source: Db, target: Db, progress: Progress): Promise<void> {
  const [from, to] = [anyTables(source), anyTables(target)];
  for (const [table] of ALL_TABLES) {
    if (await to.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
      throw new FixableError(
        'The target already holds data, and nothing was copied. Give an empty database.',
      );
    }
  }
  for (const table of ALL_TABLES) await copyTable(from, to, table, progress);
}
