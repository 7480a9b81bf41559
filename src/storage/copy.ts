// Copies every row from one database to another, a page at a time, and checks the copy.
import { createHash } from 'node:crypto';
import { type Kysely, sql } from 'kysely';
import { FixableError } from '../app/fixable-error.js';
import type { Db, Schema } from './schema.js';

/** Every table with its primary key, each after the tables that it refers to. */
export const TABLES: { readonly [Table in keyof Schema]: readonly (keyof Schema[Table])[] } = {
  guilds: ['id'],
  blocks: ['guildId', 'word'],
  lists: ['id'],
  versions: ['id'],
  entries: ['versionId', 'position'],
  imports: ['listId'],
  openings: ['versionId', 'rules'],
  channels: ['id'],
  draws: ['channelId', 'word'],
  puzzles: ['id'],
  games: ['puzzleId', 'ownerId'],
  moves: ['puzzleId', 'ownerId', 'turn'],
  posts: ['id'],
  bars: ['puzzleId', 'userId'],
  results: ['userId', 'channelId', 'date'],
  standings: ['placeId', 'scope', 'userId'],
  players: ['userId'],
  names: ['placeId', 'userId'],
  focus: ['userId', 'channelId'],
  memos: ['key'],
  claims: ['key'],
};

const PAGE = 500;

type Row = Record<string, unknown>;
type AnyTables = Kysely<Record<string, Row>>;
export type Progress = (table: string, rows: number, done: boolean) => void;

async function* pagesOf(
  db: AnyTables,
  table: string,
  key: readonly string[],
): AsyncGenerator<Row[]> {
  const columns = sql.join(key.map((column) => sql.ref(column)));
  const ordered = db.selectFrom(table).selectAll().orderBy(columns).limit(PAGE);
  for (let page = await ordered.execute(); page.length > 0;) {
    yield page;
    const last = sql.join(key.map((column) => page.at(-1)?.[column]));
    page = await ordered.where(sql<boolean>`(${columns}) > (${last})`).execute();
  }
}

/** A sum, so that it does not matter that two databases sort text differently. */
function checksum(rows: readonly Row[]): bigint {
  const digest = (row: Row): string =>
    createHash('sha256')
      .update(JSON.stringify(row, Object.keys(row).sort()))
      .digest('hex');
  return rows.reduce((sum, row) => sum + BigInt(`0x${digest(row)}`), 0n);
}

async function copyTable(
  from: AnyTables,
  to: AnyTables,
  [table, key]: [string, readonly string[]],
  progress: Progress,
): Promise<void> {
  let [rows, difference] = [0, 0n];
  for await (const page of pagesOf(from, table, key)) {
    await to.insertInto(table).values(page).execute();
    difference += checksum(page);
    progress(table, (rows += page.length), false);
  }
  for await (const page of pagesOf(to, table, key)) difference -= checksum(page);
  if (difference !== 0n)
    throw new FixableError(`The copy of ${table} differs from the original, so nothing was kept.`);
  progress(table, rows, true);
}

/** Call with each side inside a transaction: the copy is then of one moment, and all or nothing. */
export async function copyRows(source: Db, target: Db, progress: Progress): Promise<void> {
  const [from, to] = [source, target] as unknown as [AnyTables, AnyTables];
  for (const table of Object.keys(TABLES)) {
    if (await to.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
      throw new FixableError(
        'The target already holds data, and nothing was copied. Give an empty database.',
      );
    }
  }
  for (const table of Object.entries(TABLES)) await copyTable(from, to, table, progress);
}
