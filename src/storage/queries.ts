// Builds each frequent query once. Kysely takes longer to build one than SQLite takes to run it.
import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import { toRecords, toRow } from './rows.js';
import { type AnyRow, anyTables, type Db, type Records, type TableName } from './schema.js';

/** Stands for one field of the input while a query is built. */
class Field<Input> {
  constructor(readonly name: keyof Input) {}
}

/** What a query does, in a form that a short transaction on PostgreSQL can carry out in memory. */
type Intent =
  | { readonly action: 'select'; readonly table: TableName; readonly where: AnyRow }
  | { readonly action: 'add' | 'save' | 'remove'; readonly table: TableName; readonly row: AnyRow }
  | { readonly action: 'latest-puzzle'; readonly channelId: string };

export interface Query<Row = unknown> extends CompiledQuery<Row> {
  readonly intent?: Intent | undefined;
}

/**
 * Compiles a query at its first use. `build` is given placeholders, so it may put the input's fields
 * in the query, but not look at their values. Every input must have the same fields as the first.
 */
export function statement<Input extends object, Row = unknown>(
  db: Db,
  build: (input: Input) => Compilable<Row>,
  describe?: (input: Input) => Intent | undefined,
): (input: Input) => Promise<QueryResult<Row>> {
  let compiled: CompiledQuery<Row> | undefined;
  return (input) => {
    compiled ??= build(
      Object.fromEntries(Object.keys(input).map((name) => [name, new Field(name)])) as Input,
    ).compile();
    const parameters = compiled.parameters.map((value) =>
      value instanceof Field ? input[(value as Field<Input>).name] : value,
    );
    const { sql, query, queryId } = compiled;
    const bound: Query<Row> = { sql, query, queryId, parameters, intent: describe?.(input) };
    return db.executeQuery(bound);
  };
}

function pick(row: AnyRow, columns: readonly string[]): AnyRow {
  const picked: AnyRow = {};
  for (const column of columns) picked[column] = row[column];
  return picked;
}

/** Finds all of a table's records that have the given values in these columns, in any order. */
export function recordsBy<Name extends TableName, Column extends keyof Records[Name] & string>(
  db: Db,
  table: Name,
  columns: readonly Column[],
): (values: Pick<Records[Name], Column>) => Promise<Records[Name][]> {
  const name: string = table;
  const select = statement(
    db,
    (where: AnyRow) =>
      anyTables(db)
        .selectFrom(name)
        .selectAll()
        .where((row) => row.and(where)),
    (where) => ({ action: 'select', table, where }),
  );
  return async (values) => toRecords(table, (await select(pick(values, columns))).rows);
}

interface KeyedTable<Stored, Key extends keyof Stored> {
  readonly find: (key: Pick<Stored, Key>) => Promise<Stored | undefined>;
  /** Fails if the key is taken. */
  readonly add: (record: Stored) => Promise<void>;
  /** Adds the record, or replaces the one with its key. */
  readonly save: (record: Stored) => Promise<void>;
  readonly remove: (key: Pick<Stored, Key>) => Promise<void>;
}

/** Finds, saves and removes a table's records one at a time, by the columns of a unique key. */
export function keyedTable<Name extends TableName, Key extends keyof Records[Name] & string>(
  db: Db,
  table: Name,
  key: readonly Key[],
): KeyedTable<Records[Name], Key> {
  const anyDb = anyTables(db);
  const name: string = table;
  const write = (
    action: 'add' | 'save' | 'remove',
    build: (row: AnyRow) => Compilable,
  ): ((row: AnyRow) => Promise<void>) => {
    const run = statement(db, build, (row) => ({ action, table, row }));
    return async (row) => {
      await run(row);
    };
  };

  const find = recordsBy(db, table, key);
  const add = write('add', (row) => anyDb.insertInto(name).values(row));
  const save = write('save', (row) => {
    const others = Object.keys(row).filter((column) => !key.includes(column as Key));
    return anyDb
      .insertInto(name)
      .values(row)
      .onConflict((stored) =>
        others.length > 0 ? stored.columns(key).doUpdateSet(pick(row, others)) : stored.doNothing(),
      );
  });
  const remove = write('remove', (row) => anyDb.deleteFrom(name).where((each) => each.and(row)));
  return {
    find: async (wanted) => (await find(wanted))[0],
    add: (record) => add(toRow(table, record)),
    save: (record) => save(toRow(table, record)),
    remove: (wanted) => remove(pick(wanted, key)),
  };
}
