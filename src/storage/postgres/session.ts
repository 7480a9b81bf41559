// One connection of the pool, and the statement that begins a transaction on it.
import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import { isOutage, Outage } from './faults.js';
import type { Statement } from './short-statements.js';

/** Queries with more parameters hold lists of varying length, too many to prepare each. */
const MAX_PREPARED_PARAMETERS = 60;

const statementNames = new LRUCache<string, string>({
  max: 500,
  memoMethod: (text) => hash('sha1', text),
});

const LOCKS = {
  /** Every transaction holds this lock, so that one can exclude all the others. */
  shared: `lock table "migrationLock" in row share mode`,
  /** A transaction that keeps meeting conflicts runs alone, and so cannot meet another. */
  alone: `lock table "migrationLock" in exclusive mode`,
  /** Batches of saves take turns, as two at once would nearly always conflict. */
  batch: `lock table "migrationLock" in row share mode; lock table migrations in exclusive mode`,
};

export type Lock = keyof typeof LOCKS;

/**
 * Sequential scans are off because a scan of a small table conflicts with all of its writers. A
 * batch waits only briefly for a lock, since every player in it waits too.
 */
export function begin(lock: Lock): string {
  return `begin isolation level serializable;
    set local enable_seqscan = off;
    set local jit = off;
    set local lock_timeout = '${lock === 'batch' ? '250ms' : '10s'}';
    set local idle_in_transaction_session_timeout = '10s';
    ${LOCKS[lock]}`;
}

export class Session {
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

  /** Sends the statements in one round trip. It rejects, with the first error, once all are answered. */
  async queryAll<Row extends object>(
    statements: readonly Statement[],
  ): Promise<pg.QueryResult<Row>[]> {
    const { stream } = this.client.connection;
    stream.cork();
    const sent = statements.map(({ sql, parameters }) => this.query<Row>(sql, parameters));
    stream.uncork();
    await Promise.allSettled(sent);
    return Promise.all(sent);
  }
}
