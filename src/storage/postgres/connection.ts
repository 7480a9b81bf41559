// Connecting to PostgreSQL, and migrating it. Nothing here outlives a transaction on the server, so
// it all works through a pooler such as PgBouncer.
import {
  type DatabaseConnection,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
  sql,
  type TableMetadata,
} from 'kysely';
import pg from 'pg';
import { FixableError } from '../../app/core/fixable-error.js';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import {
  announcing,
  migrate,
  MIGRATION_TABLE,
  MIGRATIONS,
  refuseIfNewer,
  type Report,
  reportNothing,
  WAITING_FOR_LOCK,
} from '../migrate.js';
import type { Query } from '../queries.js';
import type { Db, Schema } from '../schema.js';
import { explainFault } from './faults.js';
import { describeDatabase, readUrl } from './url.js';

/** The id of the advisory lock for migrations. Any number will do, if every process uses it. */
const MIGRATION_LOCK = 0x776f7264;
/** With no answer to a connection in this time, trying it without TLS would be no use either. */
const CONNECT_TIMEOUT = 5 * SECOND;
/** Routers silently drop idle connections, and by default the first probe comes after two hours. */
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: MINUTE };

/** A dropped connection also fails whichever query next uses it, and is dealt with there. */
export function ignoreError(): undefined {}

export type Execute = (query: Query) => Promise<QueryResult<unknown>>;

/**
 * Leaves the locking to `migratePostgres`. Kysely's own lock outlives a failed transaction, and its
 * attempt to unlock then hides the cause of the failure.
 */
class UnlockedAdapter extends PostgresAdapter {
  override acquireMigrationLock(): Promise<void> {
    return Promise.resolve();
  }

  override releaseMigrationLock(): Promise<void> {
    return Promise.resolve();
  }
}

/**
 * Lists the tables of our own schema, without their columns, which is all that the migrator needs.
 * Kysely's own query reads every schema, and fails if another program drops a table meanwhile.
 */
class OwnTablesIntrospector extends PostgresIntrospector {
  constructor(private readonly db: Db) {
    super(db);
  }

  override async getTables(): Promise<TableMetadata[]> {
    const { rows } = await sql<{ name: string; schema: string }>`
      select tablename as name, schemaname as schema from pg_tables
      where schemaname = current_schema()`.execute(this.db);
    return rows.map((table) => ({ ...table, isView: false, columns: [] }));
  }
}

/** Makes a Kysely instance that gives each query to `execute`, which also manages transactions. */
export function postgresDb(execute: Execute): Db {
  const connection = { executeQuery: execute } as DatabaseConnection;
  const driver = new DummyDriver();
  driver.acquireConnection = () => Promise.resolve(connection);
  return new Kysely<Schema>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new UnlockedAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new OwnTablesIntrospector(db as Db),
    },
  });
}

export function toKyselyResult({ rows, rowCount }: pg.QueryResult): QueryResult<unknown> {
  return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
}

export function clientDb(client: pg.Client): Db {
  return postgresDb(async (query) =>
    toKyselyResult(await client.query(query.sql, [...query.parameters])),
  );
}

/** Gives a connection and the settings that it was made with: the first of the URL's that work. */
async function connect(url: string, setting: string): Promise<[pg.Client, pg.ClientConfig]> {
  // Times and counts are bigints, all far below 2^53.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const faults = [];
  const started = performance.now();
  for (const way of readUrl(url, setting)) {
    const config = { ...way, ...KEEP_ALIVE, types, connectionTimeoutMillis: CONNECT_TIMEOUT };
    const client = new pg.Client(config).on('error', ignoreError);
    try {
      await client.connect();
      return [client, config];
    } catch (error) {
      faults.push(error);
      await client.end();
      if (performance.now() - started >= CONNECT_TIMEOUT) break;
    }
  }
  // The server's own refusal says more than its lack of TLS does.
  const fault = faults.find((each) => each instanceof pg.DatabaseError) ?? faults[0];
  throw new FixableError(explainFault(url, setting, fault));
}

/** Runs `work` on a connection of its own, and turns a fault into a message that names `setting`. */
export async function withConnection<T>(
  url: string,
  setting: string,
  work: (client: pg.Client, config: pg.ClientConfig) => Promise<T>,
): Promise<T> {
  const [client, config] = await connect(url, setting);
  try {
    return await work(client, config);
  } catch (error) {
    const connected = await client.query('rollback').then(Boolean, ignoreError);
    if (error instanceof FixableError || (connected && !(error instanceof pg.DatabaseError)))
      throw error;
    throw new FixableError(explainFault(url, setting, error));
  } finally {
    await client.end();
  }
}

/** The migrations that a database has had. It fails for one that this release must not touch. */
export async function readPostgresMigrations(
  client: pg.Client,
  url: string,
  setting: string,
): Promise<string[]> {
  const found = await client.query<{ found: string | null }>('select to_regclass($1) as found', [
    MIGRATION_TABLE,
  ]);
  if (!found.rows[0]?.found) return [];
  const { rows } = await client.query<{ name: string }>(`select name from ${MIGRATION_TABLE}`);
  const applied = rows.map(({ name }) => name);
  refuseIfNewer(applied, describeDatabase(url), setting);
  return applied;
}

/** Migrates under a lock, so that of processes that start together only the first does the work. */
export async function migratePostgres(
  client: pg.Client,
  url: string,
  setting: string,
  report: Report = reportNothing,
): Promise<void> {
  // A time limit that suits a server's queries would stop a long migration at every start.
  await client.query(`begin; select set_config(name, '0', true) from pg_settings
    where name in ('statement_timeout', 'lock_timeout', 'transaction_timeout')`);
  const lock = await client.query<{ isTaken: boolean }>(
    `select pg_try_advisory_xact_lock(${MIGRATION_LOCK}) as "isTaken"`,
  );
  if (!lock.rows[0]?.isTaken) {
    report(WAITING_FOR_LOCK);
    await client.query(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  }
  const applied = await readPostgresMigrations(client, url, setting);
  if (applied.length < Object.keys(MIGRATIONS).length) {
    const { rows } = await client.query<{ name: string }>('select current_schema() as name');
    const migrations = announcing(MIGRATIONS, applied, report);
    await migrate(clientDb(client), { migrations, schema: rows[0]?.name });
  }
  await client.query('commit');
}
