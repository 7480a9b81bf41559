// Kysely's SQLite dialect, with booleans and cached statements.
import type Sqlite from 'better-sqlite3';
import {
  type Compilable,
  type CompiledQuery,
  type Dialect,
  Kysely,
  type LimitNode,
  type QueryResult,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type SqliteStatement,
  ValueNode,
} from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Db, Schema } from '../schema.js';

const CACHED_STATEMENTS = 200;

class LiteralLimitCompiler extends SqliteQueryCompiler {
  /** SQLite plans a statement anew each time that a value is bound to its limit. */
  protected override visitLimit({ limit }: LimitNode): void {
    const literal = ValueNode.is(limit) ? ValueNode.createImmediate(limit.value) : limit;
    super.visitLimit({ kind: 'LimitNode', limit: literal });
  }
}

/** SQLite has no booleans: they go in as 0 and 1, and come out by their column's declared type. */
function withBooleans(statement: Sqlite.Statement): SqliteStatement {
  // Raw rows are arrays, which the driver makes much faster than objects.
  const columns = statement.reader ? statement.raw().columns() : [];
  const bind = (values: readonly unknown[]): unknown[] =>
    values.map((value) => (typeof value === 'boolean' ? Number(value) : value));
  // V8 turns an object that gains many fields one by one into a slow dictionary, but not a copy.
  const blankRow = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const toObject = (cells: unknown[]): Record<string, unknown> => {
    const row: Record<string, unknown> = { ...blankRow };
    columns.forEach(({ name, type }, index) => {
      const cell = cells[index];
      row[name] = type === 'boolean' && cell !== null ? cell === 1 : cell;
    });
    return row;
  };
  const all = (values: readonly unknown[]): unknown[] =>
    (statement.all(bind(values)) as unknown[][]).map(toObject);
  return {
    reader: statement.reader,
    all,
    run: (values) => statement.run(bind(values)),
    iterate: (values) => all(values).values(),
  };
}

/**
 * Runs compiled queries straight on the connection. Kysely's own way makes a dozen promises for
 * each, to take turns at a connection which the store has already given to one transaction.
 */
class DirectKysely extends Kysely<Schema> {
  constructor(
    dialect: Dialect,
    private readonly database: SqliteDatabase,
  ) {
    super({ dialect });
  }

  override executeQuery<Row>(
    query: CompiledQuery<Row> | Compilable<Row>,
  ): Promise<QueryResult<Row>> {
    return new Promise((resolve) => {
      const { sql, parameters } = 'compile' in query ? query.compile() : query;
      const statement = this.database.prepare(sql);
      if (statement.reader) resolve({ rows: statement.all(parameters) as Row[] });
      else resolve({ rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) });
    });
  }
}

export function sqliteDb(connection: Sqlite.Database): Db {
  const statements = new LRUCache<string, SqliteStatement>({
    max: CACHED_STATEMENTS,
    memoMethod: (sql) => withBooleans(connection.prepare(sql)),
  });
  const database: SqliteDatabase = {
    prepare: (sql) => statements.memo(sql),
    close: () => connection.close(),
    get inTransaction() {
      return connection.inTransaction;
    },
  };
  const dialect: Dialect = {
    createDriver: () => new SqliteDriver({ database }),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new LiteralLimitCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
  return new DirectKysely(dialect, database);
}
