// Builds each frequent query once. Kysely takes longer to build one than SQLite takes to run it.
import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import { toRecords, toRow } from './rows.js';
import { type AnyRow, anyTables, type Db, type Records, type TableName } from './schema.js';

/** Stands for one field of the input while a query is built. */
class Field<Input> {
  constructor(readonly name: keyof Input) {}
}

type Build<Input, Row> = (input: Input) => Compilable<Row>;

/**
 * Compiles a query at its first use. `build` is given placeholders, so it may put the input's
 * fields in the query, but not look at their values. Every input must have the same fields as the
 * first.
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

export interface KeyedTable<Stored, Key extends keyof Stored> {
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
  const keyPart = (row: AnyRow): AnyRow =>
    Object.fromEntries(key.map((column) => [column, row[column]]));
  const restPart = (row: AnyRow): AnyRow =>
    Object.fromEntries(Object.entries(row).filter(([column]) => !key.includes(column as Key)));

  const find = statement(db, (row: AnyRow) =>
    anyDb
      .selectFrom(name)
      .selectAll()
      .where((each) => each.and(keyPart(row))),
  );
  const add = statement(db, (row: AnyRow) => anyDb.insertInto(name).values(row));
  const save = statement(db, (row: AnyRow) =>
    anyDb
      .insertInto(name)
      .values(row)
      .onConflict((stored) =>
        Object.keys(row).length > key.length
          ? stored.columns(key).doUpdateSet(restPart(row))
          : stored.doNothing(),
      ),
  );
  const remove = statement(db, (row: AnyRow) =>
    anyDb.deleteFrom(name).where((each) => each.and(keyPart(row))),
  );
  return {
    find: async (wanted) => toRecords(table, (await find(wanted)).rows)[0],
    add: async (record) => void (await add(toRow(table, record))),
    save: async (record) => void (await save(toRow(table, record))),
    remove: async (wanted) => void (await remove(wanted)),
  };
}
