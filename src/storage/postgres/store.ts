import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { type Repositories, type Store, StoreUnavailable } from '../../app/core/repositories.js';
import { SECOND } from '../../engine/time/calendar.js';
import {
  createPool,
  postgresDb,
  migratePostgres,
  describeDatabase,
  explainFailure,
  withConnection,
} from './connection.js';
import { createRepositories } from '../create-repositories.js';

/** How long a transaction waits for a server that is away. It is enough for a restart. */
const OUTAGE_TIMEOUT = 15 * SECOND;
const RECONNECT_WAIT = SECOND / 5;
const CONFLICTS_BEFORE_RUNNING_ALONE = 3;
/** More connections mostly make more conflicts, as a process has only one thread to feed them. */
const CONNECTIONS = 4;

/** PostgreSQL's codes for a failure to serialise, a deadlock, and a lost race for a unique key. */
const CONFLICT = /^(40001|40P01|23505)$/;
/**
 * PostgreSQL's codes for: no connection, no resources, shutting down, a disk fault, a read-only
 * standby, a lock held too long, and a prepared statement that a migration has outdated.
 */
const OUTAGE = /^(08|28|3D|53|57|58|XX|25006|25P03|55P03|0A000)/;

/**
 * Every transaction takes a shared lock on one table. One that keeps meeting conflicts takes the
 * lock `alone`, and so cannot meet another. Sequential scans are off because a scan of a small
 * table conflicts with all of its writers.
 */
function begin(alone: boolean): string {
  return `begin isolation level serializable;
    set local enable_seqscan = off;
    set local jit = off;
    set local lock_timeout = '10s';
    set local idle_in_transaction_session_timeout = '10s';
    lock table "migrationLock" in ${alone ? 'exclusive' : 'row share'} mode`;
}

/** The connection, or the server behind it, has failed. */
class Outage extends Error {}

function errorCode(error: unknown): string {
  return error instanceof pg.DatabaseError ? (error.code ?? '') : '';
}

class PostgresStore implements Store {
  private readonly pool: pg.Pool;
  private readonly repositories = new WeakMap<pg.PoolClient, Repositories>();

  constructor(private readonly url: string) {
    this.pool = createPool(url, { query_timeout: OUTAGE_TIMEOUT, max: CONNECTIONS });
  }

  async transaction<T>(work: (repositories: Repositories) => Promise<T>): Promise<T> {
    const giveUpAt = performance.now() + OUTAGE_TIMEOUT;
    for (let conflicts = 0; ;) {
      try {
        return await this.attempt(work, conflicts >= CONFLICTS_BEFORE_RUNNING_ALONE);
      } catch (error) {
        if (error instanceof Outage) {
          if (performance.now() > giveUpAt || this.pool.ending)
            throw new StoreUnavailable(error.message);
          await setTimeout(RECONNECT_WAIT);
        } else if (
          !CONFLICT.test(errorCode(error)) ||
          conflicts++ > 2 * CONFLICTS_BEFORE_RUNNING_ALONE
        ) {
          throw error;
        }
      }
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private outage(error: unknown): Outage {
    return new Outage(
      `PostgreSQL at ${describeDatabase(this.url)} cannot be used (${explainFailure(error)}). Check that it is running.`,
    );
  }

  private async attempt<T>(
    work: (repositories: Repositories) => Promise<T>,
    alone: boolean,
  ): Promise<T> {
    const client = await this.pool
      .connect()
      .catch((error: unknown) => Promise.reject(this.outage(error)));
    const repositories = this.repositories.get(client) ?? createRepositories(postgresDb(client));
    this.repositories.set(client, repositories);

    let committing: { result: T; id: string | null | undefined } | undefined;
    try {
      await client.query(begin(alone));
      const result = await work(repositories);
      const { rows } = await client.query<{ id: string | null }>(
        'select pg_current_xact_id_if_assigned()::text as id',
      );
      committing = { result, id: rows[0]?.id };
      await client.query('commit');
      client.release();
      return result;
    } catch (error) {
      const sound = await client.query('rollback').then(
        () => !OUTAGE.test(errorCode(error)),
        () => false,
      );
      client.release(!sound);
      if (sound) throw error;
      if (committing?.id && (await this.wasCommitted(committing.id))) return committing.result;
      throw this.outage(error);
    }
  }

  /** A connection that drops during a commit leaves its outcome unknown, until the server is asked. */
  private async wasCommitted(id: string): Promise<boolean> {
    for (const giveUpAt = performance.now() + OUTAGE_TIMEOUT; performance.now() < giveUpAt;) {
      const status = await this.pool
        .query<{ status: string }>('select pg_xact_status($1) as status', [id])
        .then(
          ({ rows }) => rows[0]?.status,
          // After a crash, an id that never reached the disk is "in the future".
          (error: unknown) => (errorCode(error) === '22023' ? 'aborted' : undefined),
        );
      if (status === 'committed' || status === 'aborted') return status === 'committed';
      await setTimeout(RECONNECT_WAIT);
    }
    throw new Error('PostgreSQL went away during a commit, which may or may not have happened');
  }
}

export async function openPostgres(url: string, setting: string): Promise<Store> {
  await withConnection(url, setting, (client) => migratePostgres(client, url, setting));
  return new PostgresStore(url);
}
