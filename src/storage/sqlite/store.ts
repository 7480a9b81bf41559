import { setImmediate, setTimeout } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { type Repositories, type Store, StoreUnavailable } from '../../app/core/repositories.js';
import { repositoriesOn } from '../create-repositories.js';
import { sqliteDb } from './dialect.js';
import { errorCode, describeFault, fileIdentity, isDamage } from './file.js';

/** How long a transaction waits for another program's lock. */
const LOCK_PATIENCE = 5000;
const LOCK_RETRY = 5;
const MAX_SHARING_A_COMMIT = 64;

interface Waiting {
  readonly work: (repositories: Repositories) => Promise<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly giveUpAt: number;
}

interface Link {
  readonly connection: Sqlite.Database;
  readonly repositories: Repositories;
  /** Of the files that the connection has open. */
  readonly identity: string;
}

function linkTo(file: string, connection: Sqlite.Database): Link {
  // SQLite's own wait for a lock would stop the whole process, and with it every deferred reply.
  connection.pragma('busy_timeout = 0');
  return {
    connection,
    repositories: repositoriesOn(sqliteDb(connection)),
    identity: fileIdentity(file),
  };
}

/**
 * Runs transactions one at a time. Those that arrive together share one commit, and so one wait for
 * the disk. Each has a savepoint of its own, and none resolves before the commit.
 */
export class SqliteStore implements Store {
  damaged = false;
  private link: Link | undefined;
  private waiting: Waiting[] = [];
  private running: Promise<void> | undefined;

  constructor(
    private readonly file: string,
    connection: Sqlite.Database,
    private readonly reconnect: () => Sqlite.Database,
  ) {
    this.link = linkTo(file, connection);
  }

  transaction<T>(work: (repositories: Repositories) => Promise<T>): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      this.waiting.push({ work, resolve, reject, giveUpAt: performance.now() + LOCK_PATIENCE });
      this.running ??= this.run();
    }) as Promise<T>;
  }

  async scrub(): Promise<void> {
    // What follows a transaction runs before the next one begins.
    await this.transaction(() => Promise.resolve());
    this.emptyLog();
  }

  async close(): Promise<void> {
    await this.running;
    this.link?.connection.close();
  }

  private async run(): Promise<void> {
    do {
      await setImmediate();
      const batch = this.waiting.splice(0, MAX_SHARING_A_COMMIT);
      await this.commit(batch).catch((error: unknown) => this.recover(batch, error));
    } while (this.waiting.length > 0);
    this.running = undefined;
  }

  private emptyLog(): void {
    this.link?.connection.pragma('wal_checkpoint(TRUNCATE)');
  }

  private unlink(): void {
    this.link?.connection.close();
    this.link = undefined;
  }

  private currentLink(): Link {
    // SQLite would go on committing to files that no later start can find.
    if (this.link && this.link.identity !== fileIdentity(this.file)) {
      this.emptyLog();
      this.unlink();
    }
    return (this.link ??= linkTo(this.file, this.reconnect()));
  }

  private async commit(batch: readonly Waiting[]): Promise<void> {
    const { connection, repositories } = this.currentLink();
    const settlements: (() => void)[] = [];
    // A plain BEGIN that later writes would fail if another process had written meanwhile.
    connection.exec('begin immediate');
    try {
      for (const { work, resolve, reject } of batch) {
        connection.exec('savepoint work');
        try {
          settlements.push(resolve.bind(null, await work(repositories)));
        } catch (error) {
          if (describeFault(this.file, error)) throw error;
          connection.exec('rollback to work');
          settlements.push(reject.bind(null, error));
        }
        connection.exec('release work');
      }
      connection.exec('commit');
    } finally {
      if (connection.inTransaction) connection.exec('rollback');
    }
    for (const settle of settlements) settle();
  }

  private async recover(batch: Waiting[], error: unknown): Promise<void> {
    const fault = describeFault(this.file, error);
    const failure = fault ? new StoreUnavailable(fault) : error;
    if (errorCode(error).startsWith('SQLITE_BUSY')) {
      const [all, now] = [[...batch, ...this.waiting], performance.now()];
      this.waiting = all.filter(({ giveUpAt }) => now < giveUpAt);
      for (const { giveUpAt, reject } of all) if (now >= giveUpAt) reject(failure);
      return setTimeout(LOCK_RETRY);
    }
    for (const { reject } of batch) reject(failure);
    this.damaged ||= isDamage(error);
    // A new connection sees the file afresh, once whatever was wrong has been put right.
    if (fault) this.unlink();
  }
}
