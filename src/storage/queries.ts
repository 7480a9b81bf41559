// Queries that are built once. Building one takes kysely longer than running it takes SQLite.
import type { Compilable, CompiledQuery, Kysely, QueryResult } from 'kysely';
import type { Db, Schema } from './schema.js';

/** Stands for one field of the input while a query is built. */
class Field<Input> {
  constructor(readonly name: keyof Input) {}
}

type Build<Input, Row> = (input: Input) => Compilable<Row>;

/**
 * `build` is given stand-ins, so it may put the fields of the input in the query, but not look at
 * them. Every input must have the fields that the first one had.
 */
export function statement<Input extends object, Row = unknown>(
  db: Db,
  build: Build<Input, Row>,
): (input: Input) => Promise<QueryResult<Row>> {
  let query: CompiledQuery<Row> | undefined;
  return (input) => {
    query ??= build(
      Object.fromEntries(Object.keys(input).map((name) => [name, new Field(name)])) as Input,
    ).compile();
    const parameters = query.parameters.map((value) =>
      value instanceof Field ? input[(value as Field<Input>).name] : value,
    );
    return db.executeQuery({ ...query, parameters });
  };
}

export interface KeyedTable<Row, Key extends keyof Row> {
  readonly find: (key: Pick<Row, Key>) => Promise<Row | undefined>;
  /** Fails if the key is taken. */
  readonly add: (row: Row) => Promise<void>;
  /** Adds the row, or replaces the one with its key. */
  readonly save: (row: Row) => Promise<void>;
  readonly remove: (key: Pick<Row, Key>) => Promise<void>;
}

/** A table's rows, one at a time, by the columns of a unique key. */
export function keyedTable<Name extends keyof Schema, Key extends keyof Schema[Name] & string>(
  db: Db,
  table: Name,
  key: readonly Key[],
): KeyedTable<Schema[Name], Key> {
  // kysely's types cannot follow a table that is a type parameter.
  type Row = Record<string, unknown>;
  const anyDb = db as unknown as Kysely<Record<string, Row>>;
  const name: string = table;
  const keyOf = (row: Row): Row => Object.fromEntries(key.map((column) => [column, row[column]]));
  const restOf = (row: Row): Row =>
    Object.fromEntries(Object.entries(row).filter(([column]) => !key.includes(column as Key)));
  const change = (build: Build<Row, unknown>): ((row: Row) => Promise<void>) => {
    const run = statement(db, build);
    return async (row) => {
      await run(row);
    };
  };
  const find = statement(db, (row: Row) =>
    anyDb
      .selectFrom(name)
      .selectAll()
      .where((each) => each.and(keyOf(row))),
  );
  const rows: KeyedTable<Row, string> = {
    find: async (row) => (await find(row)).rows[0],
    add: change((row) => anyDb.insertInto(name).values(row)),
    save: change((row) =>
      anyDb
        .insertInto(name)
        .values(row)
        .onConflict((stored) => stored.columns(key).doUpdateSet(restOf(row))),
    ),
    remove: change((row) => anyDb.deleteFrom(name).where((each) => each.and(keyOf(row)))),
  };
  return rows as KeyedTable<Schema[Name], Key>;
}
