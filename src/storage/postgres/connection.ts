import { hash } from 'node:crypto';
import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { FixableError } from '../../app/core/fixable-error.js';
import { SECOND } from '../../engine/time/calendar.js';
import { migrate, MIGRATION_TABLE, refuseIfNewer } from '../migrate.js';
import type { Db, Schema } from '../schema.js';

/** The id of the advisory lock for migrations. Any number will do, if every process uses it. */
const MIGRATION_LOCK = 0x776f7264;

/** Names a database for messages, without the user, the password or any option. */
export function describeDatabase(url: string): string {
  const { host, pathname } = new URL(url);
  return `${host}${pathname}`;
}

export function createPool(url: string, limits: pg.PoolConfig = {}): pg.Pool {
  // Instants and counts are bigints, all far below 2^53.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'wordz',
    types,
    keepAlive: true,
    connectionTimeoutMillis: 5 * SECOND,
    ...limits,
  });
  // A dropped connection also fails whichever query next uses it, and is dealt with there.
  const ignore = (): undefined => undefined;
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

/** Queries with more parameters hold lists of varying length, too many to prepare each. */
const MAX_PREPARED_PARAMETERS = 60;

/** Naming a statement makes the server parse and plan it only once for a connection. */
function prepared(text: string, values: readonly unknown[]): pg.QueryConfig {
  if (values.length === 0 || values.length > MAX_PREPARED_PARAMETERS)
    return { text, values: [...values] };
  return { name: hash('sha1', text), text, values: [...values] };
}

/** Makes a Kysely instance whose queries all go through one connection. */
export function postgresDb(client: pg.PoolClient): Db {
  const query = (text: string, values: readonly unknown[]): Promise<unknown> =>
    client.query(prepared(text, values));
  const held = { query, release: () => undefined } as unknown as PostgresPoolClient;
  const pool = { connect: () => Promise.resolve(held), end: () => Promise.resolve() };
  return new Kysely<Schema>({ dialect: new PostgresDialect({ pool }) });
}

export function explainFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ('code' in error ? String(error.code) : error.name);
}

/** Runs `work` on a connection of its own, and turns a fault into a message that names `setting`. */
export async function withConnection<T>(
  url: string,
  setting: string,
  work: (client: pg.PoolClient) => Promise<T>,
): Promise<T> {
  const pool = createPool(url);
  let client: pg.PoolClient | undefined;
  try {
    return await work((client = await pool.connect()));
  } catch (error) {
    const connected = await client?.query('select').then(
      () => true,
      () => false,
    );
    if (error instanceof FixableError || (connected && !(error instanceof pg.DatabaseError)))
      throw error;
    throw new FixableError(
      `Cannot use PostgreSQL at ${describeDatabase(url)} (${explainFailure(error)}). Check that it is running, ` +
        `and that ${setting} names a database that exists, with a user who owns it.`,
    );
  } finally {
    client?.release(true);
    await pool.end();
  }
}

/** The migrations that a database has had. It fails for one that this release must not touch. */
export async function readPostgresMigrations(
  client: pg.PoolClient,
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
  client: pg.PoolClient,
  url: string,
  setting: string,
): Promise<void> {
  await client.query('select pg_advisory_lock($1)', [MIGRATION_LOCK]);
  await readPostgresMigrations(client, url, setting);
  const { rows } = await client.query<{ name: string }>('select current_schema() as name');
  await migrate(postgresDb(client), { schema: rows[0]?.name });
  await client.query('select pg_advisory_unlock($1)', [MIGRATION_LOCK]);
}
