// One connection of the pool, and the statements that begin and end a transaction on it.
import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import type { Repositories } from '../../app/core/repositories.js';
import { createRepositories } from '../create-repositories.js';
import { type Execute, postgresDb } from './connection.js';
import { isOutage, Outage } from './faults.js';

/** Queries with more parameters hold lists of varying length, too many to prepare each. */
const MAX_PREPARED_PARAMETERS = 60;

const statementNames = new LRUCache<string, string>({
  max: 500,
  memoMethod: (text) => hash('sha1', text),
});

/**
 * Every transaction takes a shared lock on one table. One that keeps meeting conflicts takes the
 * lock `alone`, and so cannot meet another. Sequential scans are off because a scan of a small
 * table conflicts with all of its writers.
 */
export function begin(alone: boolean): string {
  return `begin isolation level serializable;
    set local enable_seqscan = off;
    set local jit = off;
    set local lock_timeout = '10s';
    set local idle_in_transaction_session_timeout = '10s';
    lock table "migrationLock" in ${alone ? 'exclusive' : 'row share'} mode`;
}

export class Session {
  /** They last as long as the connection, because each keeps its compiled queries. */
  readonly repositories: Repositories = createRepositories(
    postgresDb((query) => this.execute(query)),
  );
  /** Runs the repositories' queries. Each transaction sets its own. */
  execute: Execute = () => Promise.reject(new Error('No transaction has begun'));
  /** Whether statements are named, so that the server plans each only once for a connection. */
  prepares = true;
  /** How many milliseconds a query waits for the server's answer. */
  timeout = 0;

  constructor(private readonly client: pg.PoolClient) {}

  /** Sends at once, even while earlier queries await their answers. It may reject with `Outage`. */
  async query<Row extends object>(
    text: string,
    values: readonly unknown[] = [],
  ): Promise<pg.QueryResult<Row>> {
    const isPrepared =
      this.prepares && values.length > 0 && values.length <= MAX_PREPARED_PARAMETERS;
    const name = isPrepared ? statementNames.memo(text) : undefined;
    const query = { name, text, values: [...values], query_timeout: this.timeout };
    try {
      return await this.client.query<Row>(query);
    } catch (error) {
      throw isOutage(error) ? new Outage('A query failed', { cause: error }) : error;
    }
  }

  /** Runs one statement as a whole transaction, in one round trip. */
  async queryInTransaction<Row extends object>(
    text: string,
    values: readonly unknown[],
  ): Promise<pg.QueryResult<Row>> {
    const { stream } = this.client.connection;
    stream.cork();
    const sent = [
      this.query(begin(false)),
      this.query<Row>(text, values),
      this.query('commit'),
    ] as const;
    stream.uncork();
    // After a failure, `commit` rolls back. The connection is not free until that is answered.
    await Promise.allSettled(sent);
    return (await Promise.all(sent))[1];
  }
}
