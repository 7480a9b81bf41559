// The connections to PostgreSQL, and the wait for a server that is away.
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { StoreUnavailable } from '../../app/core/store.js';
import { SECOND } from '../../engine/time/calendar.js';
import { ignoreError } from './connection.js';
import { CommitInDoubt, isStatementMisplaced, Outage } from './faults.js';
import { Session } from './session.js';

const RECONNECT_WAIT = SECOND / 5;
const CONNECTIONS = 10;

/** Each `giveUpAt` is a time on the clock of `performance.now()`. */
export class SessionPool {
  private readonly pool: pg.Pool;
  private readonly sessions = new WeakMap<pg.PoolClient, Session>();
  /** False once a pooler has shown that it does not keep prepared statements. */
  private prepares = true;

  constructor(
    config: pg.ClientConfig,
    private readonly explain: (fault: unknown) => string,
  ) {
    // Idle connections are kept, as making one takes longer than a guess does.
    this.pool = new pg.Pool({ ...config, max: CONNECTIONS, min: CONNECTIONS, pipeline: true })
      .on('error', ignoreError)
      .on('connect', (client) => client.on('error', ignoreError));
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  /** Throws `StoreUnavailable` once the time is up. */
  async waitToRetry(outage: Outage, giveUpAt: number): Promise<void> {
    if (performance.now() + RECONNECT_WAIT > giveUpAt || this.pool.ending)
      throw new StoreUnavailable(this.explain(outage));
    await setTimeout(RECONNECT_WAIT);
  }

  /** Runs `use` on a connection of the pool, and after an outage again on another. */
  async run<T>(giveUpAt: number, use: (session: Session) => Promise<T>): Promise<T> {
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
      const timer = globalThis.setTimeout(fail, left, 'no answer');
      this.pool.connect((error, client) => {
        clearTimeout(timer);
        if (error || !client) fail(error);
        else if (isLate) client.release();
        else resolve(client);
      });
    });
  }
}
