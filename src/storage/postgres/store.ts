// Runs transactions on PostgreSQL, and runs them again after a conflict or an outage.
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import {
  type Repositories,
  type ShortWork,
  type Store,
  StoreUnavailable,
} from '../../app/core/repositories.js';
import { SECOND } from '../../engine/time/calendar.js';
import { ignoreError, migratePostgres, toKyselyResult, withConnection } from './connection.js';
import { explainFault, isConflict, isKeyTaken, isStatementMisplaced, Outage } from './faults.js';
import {
  awaitCommit,
  CommitInDoubt,
  newReceiptId,
  removeOldReceipts,
  wasCommitted,
} from './receipts.js';
import { begin, Session } from './session.js';
import { runShortTransaction } from './short-transaction.js';

/** How long a transaction waits for a server that is away or silent. It is enough for a restart. */
export const OUTAGE_TIMEOUT = 15 * SECOND;
const RECONNECT_WAIT = SECOND / 5;
const CONFLICTS_BEFORE_RUNNING_ALONE = 3;
const CONNECTIONS = 10;

type Work<T> = (repositories: Repositories) => Promise<T>;

async function runTransaction<T>(session: Session, work: Work<T>, alone: boolean): Promise<T> {
  session.execute = async ({ sql, parameters }) =>
    toKyselyResult(await session.query(sql, parameters));
  try {
    await session.query(begin(alone));
    const result = await work(session.repositories);
    const receiptId = newReceiptId();
    // A transaction has an id only once it has written, and only then does it need a receipt.
    const commit = `insert into receipts select '${receiptId}', true
      where pg_current_xact_id_if_assigned() is not null; commit`;
    await awaitCommit(session.query(commit), receiptId, result);
    return result;
  } catch (error) {
    if (!(error instanceof Outage || error instanceof CommitInDoubt))
      await session.query('rollback');
    throw error;
  }
}

class PostgresStore implements Store {
  private readonly pool: pg.Pool;
  private readonly sessions = new WeakMap<pg.PoolClient, Session>();
  /** False once a pooler has shown that it does not keep prepared statements. */
  private prepares = true;

  constructor(
    private readonly explain: (fault: unknown) => string,
    config: pg.ClientConfig,
    private readonly timeout: number,
  ) {
    // Idle connections are kept, as making one takes longer than a guess does.
    this.pool = new pg.Pool({ ...config, max: CONNECTIONS, min: CONNECTIONS, pipeline: true })
      .on('error', ignoreError)
      .on('connect', (client) => client.on('error', ignoreError));
  }

  async transaction<T>(work: Work<T>, short?: ShortWork): Promise<T> {
    const giveUpAt = performance.now() + this.timeout;
    for (let conflicts = 0; ;) {
      try {
        return await this.withSession(giveUpAt, (session) =>
          short
            ? runShortTransaction(session, work, short)
            : runTransaction(session, work, conflicts >= CONFLICTS_BEFORE_RUNNING_ALONE),
        );
      } catch (error) {
        if (error instanceof StoreUnavailable) throw error;
        if (error instanceof CommitInDoubt) {
          if (await this.resolveDoubt(error, giveUpAt)) return error.result as T;
          await this.waitToRetry(error.outage, giveUpAt);
        } else if (short) {
          // Its reads were never checked, so even an error of the work's own may be a false one.
          short = undefined;
        } else if (!isConflict(error) && !isKeyTaken(error)) throw error;
        else if (conflicts++ > 2 * CONFLICTS_BEFORE_RUNNING_ALONE) throw error;
      }
    }
  }

  scrub(): Promise<void> {
    return this.withSession(performance.now() + this.timeout, removeOldReceipts);
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private resolveDoubt(doubt: CommitInDoubt, giveUpAt: number): Promise<boolean> {
    const asking = this.withSession(giveUpAt, (session) => wasCommitted(session, doubt.receiptId));
    // `StoreUnavailable` would promise that nothing was saved.
    return asking.catch(() => Promise.reject(new Error(doubt.message, { cause: doubt.outage })));
  }

  private async waitToRetry(outage: Outage, giveUpAt: number): Promise<void> {
    if (performance.now() + RECONNECT_WAIT > giveUpAt || this.pool.ending)
      throw new StoreUnavailable(this.explain(outage));
    await setTimeout(RECONNECT_WAIT);
  }

  /** Runs `use` on a connection of the pool, and after an outage again on another. */
  private async withSession<T>(
    giveUpAt: number,
    use: (session: Session) => Promise<T>,
  ): Promise<T> {
    for (;;) {
      let client: pg.PoolClient | undefined;
      let isBroken = false;
      try {
        client = await this.connect(giveUpAt);
        const session = this.sessions.get(client) ?? new Session(client);
        this.sessions.set(client, session);
        session.prepares = this.prepares;
        session.timeout = Math.max(SECOND, giveUpAt - performance.now());
        return await use(session);
      } catch (error) {
        isBroken = error instanceof Outage || error instanceof CommitInDoubt;
        if (isStatementMisplaced(error)) this.prepares = false;
        else if (!(error instanceof Outage)) throw error;
        else {
          client?.release(true);
          client = undefined;
          await this.waitToRetry(error, giveUpAt);
        }
      } finally {
        client?.release(isBroken);
      }
    }
  }

  /** The pool has a time limit of its own, but it does not know how much of ours is left. */
  private connect(giveUpAt: number): Promise<pg.PoolClient> {
    return new Promise((resolve, reject) => {
      let isLate = false;
      const fail = (cause: unknown): void => {
        isLate = true;
        reject(new Outage('No connection', { cause }));
      };
      const left = Math.max(SECOND, giveUpAt - performance.now());
      const timer = globalThis.setTimeout(() => fail(new Error('no answer')), left);
      this.pool.connect((error, client) => {
        clearTimeout(timer);
        if (error || !client) fail(error);
        else if (isLate) client.release();
        else resolve(client);
      });
    });
  }
}

export function openPostgres(
  url: string,
  setting: string,
  timeout = OUTAGE_TIMEOUT,
): Promise<Store> {
  return withConnection(url, setting, async (client, config) => {
    await migratePostgres(client, url, setting);
    return new PostgresStore((fault) => explainFault(url, setting, fault), config, timeout);
  });
}
