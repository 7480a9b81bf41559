// The SQL of a short transaction: one statement for several reads, and one that checks and saves.
import { LRUCache } from 'lru-cache';
import { type TableName, TABLES } from '../schema.js';
import type { Write } from './row-buffer.js';

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** The one row that each statement here gives. */
export interface Found {
  readonly found: string | null;
}

/** A query that has been run, and its rows as JSON. */
export interface Read extends Statement {
  readonly json: string;
}

/** The text of a statement depends only on its shape, so each is built once. */
const texts = new LRUCache<string, string>({ max: 500 });
const queryNumbers = new LRUCache<string, number>({
  max: 500,
  memoMethod: () => ++lastQueryNumber,
});
let lastQueryNumber = 0;

function cachedText(reads: readonly Statement[], rest: string, build: () => string): string {
  const shape = `${reads.map(({ sql }) => queryNumbers.memo(sql)).join()} ${rest}`;
  const text = texts.get(shape) ?? build();
  texts.set(shape, text);
  return text;
}

/** SQL that joins each query's rows, as JSON, into one text. Parameters are numbered throughout. */
function joinedResults(reads: readonly Statement[]): string {
  let before = 0;
  const items = reads.map(({ sql, parameters }) => {
    const renumbered = sql.replace(/\$(\d+)/g, (_, n: string) => `$${Number(n) + before}`);
    before += parameters.length;
    return `(select coalesce(json_agg(found), '[]')::text from (${renumbered}) found)`;
  });
  // JSON text holds no raw record separator, so that character can separate the items.
  return `concat_ws(chr(30), ${[...items, 'null'].join(', ')})`;
}

export const SEPARATOR = '\x1e';

/** Its one row has `found`: each query's rows as JSON, separated by `SEPARATOR`. */
export function readStatement(reads: readonly Statement[]): Statement {
  return {
    sql: cachedText(reads, 'read', () => `select ${joinedResults(reads)} as found`),
    parameters: reads.flatMap(({ parameters }) => parameters),
  };
}

function writeSql(action: Write['action'], table: TableName, parameter: number): string {
  const { key, columns, settings } = TABLES[table];
  const list = (names: readonly string[], prefix = ''): string =>
    names.map((name) => `${prefix}"${name}"`).join(', ');
  const given = `json_populate_recordset(null::"${table}", $${parameter}) given`;
  const ifUnchanged = 'where (select unchanged from checked)';
  if (action === 'remove')
    return `delete from "${table}" ${ifUnchanged} and (${list(key)}) in (select ${list(key)} from ${given})`;

  const insert = `insert into "${table}" select * from ${given} ${ifUnchanged}`;
  if (action === 'add') return insert;
  const others = [...columns, ...(settings ? ['settings'] : [])];
  const update = `update set (${list(others)}) = row(${list(others, 'excluded.')})`;
  return `${insert} on conflict (${list(key)}) do ${others.length > 0 ? update : 'nothing'}`;
}

/**
 * Runs the reads again, and makes the writes only if all give what they gave before. Its one row has
 * `found`: null if it saved, and otherwise what the reads give now, as for `readStatement`.
 */
export function saveStatement(reads: readonly Read[], writes: readonly Write[]): Statement {
  const groups = new Map<string, Write[]>();
  for (const write of writes) {
    const name = `${write.action} ${write.table}`;
    groups.set(name, [...(groups.get(name) ?? []), write]);
  }
  const parameters = [
    ...reads.flatMap((read) => read.parameters),
    reads.map(({ json }) => json).join(SEPARATOR),
  ];
  const build = (): string => {
    const steps = [...groups.values()].flatMap(([first], n) =>
      first
        ? `, write${n} as (${writeSql(first.action, first.table, parameters.length + n + 1)})`
        : [],
    );
    return `with reread as materialized (select ${joinedResults(reads)} as found),
      checked as (
        select found = $${parameters.length} and current_setting('transaction_isolation') = 'serializable'
        as unchanged from reread)
      ${steps.join('\n')}
      select case when not unchanged then found end as found from reread, checked`;
  };
  const rows = [...groups.values()].map((group) => JSON.stringify(group.map(({ row }) => row)));
  return {
    sql: cachedText(reads, [...groups.keys()].join(), build),
    parameters: [...parameters, ...rows],
  };
}
