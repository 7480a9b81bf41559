import { setImmediate, setTimeout } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { type Repositories, type Store, StoreUnavailable } from '../../app/core/store.js';
import { createRepositories } from '../create-repositories.js';
import { sqliteDb } from './dialect.js';
import { errorCode } from '../error-code.js';
import { describeFault, fileIdentity, isDamage } from './file.js';

/** How long a transaction waits for another program's lock. */
const LOCK_TIMEOUT = 5000;
const LOCK_RETRY = 5;
const MAX_SHARING_A_COMMIT = 64;

interface QueuedTransaction {
  readonly work: (repositories: Repositories) => Promise<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly giveUpAt: number;
}

interface OpenFile {
  readonly connection: Sqlite.Database;
  readonly repositories: Repositories;
  readonly savepoint: Sqlite.Statement;
  readonly release: Sqlite.Statement;
  /** Identifies the files on disk that the connection has open. */
  readonly identity: string;
}

function prepareConnection(file: string, connection: Sqlite.Database): OpenFile {
  // SQLite's own wait for a lock would stop the whole process, and with it every deferred reply.
  connection.pragma('busy_timeout = 0');
  return {
    connection,
    repositories: createRepositories(sqliteDb(connection)),
    savepoint: connection.prepare('savepoint work'),
    release: connection.prepare('release work'),
    identity: fileIdentity(file),
  };
}

/**
 * Runs transactions one at a time. Those that arrive together share one commit, and so one wait for
 * the disk. Each has a savepoint of its own, and none resolves before the commit.
 */
export class SqliteStore implements Store {
  damaged = false;
  private openFile: OpenFile | undefined;
  private waiting: QueuedTransaction[] = [];
  private running: Promise<void> | undefined;

  constructor(
    private readonly file: string,
    connection: Sqlite.Database,
    private readonly reconnect: () => Sqlite.Database,
  ) {
    this.openFile = prepareConnection(file, connection);
  }

  transaction<T>(work: (repositories: Repositories) => Promise<T>): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      this.waiting.push({ work, resolve, reject, giveUpAt: performance.now() + LOCK_TIMEOUT });
      this.running ??= this.run();
    }) as Promise<T>;
  }

  async scrub(): Promise<void> {
    // The checkpoint must run between transactions, so it waits for an empty one to end.
    await this.transaction(() => Promise.resolve());
    this.checkpoint();
  }

  async close(): Promise<void> {
    await this.running;
    this.openFile?.connection.close();
  }

  private async run(): Promise<void> {
    do {
      await setImmediate();
      const batch = this.waiting.splice(0, MAX_SHARING_A_COMMIT);
      await this.commit(batch).catch((error: unknown) => this.recover(batch, error));
    } while (this.waiting.length > 0);
    this.running = undefined;
  }

  private checkpoint(): void {
    this.openFile?.connection.pragma('wal_checkpoint(TRUNCATE)');
  }

  private disconnect(): void {
    this.openFile?.connection.close();
    this.openFile = undefined;
  }

  private ensureConnected(): OpenFile {
    // If the file was moved or replaced, SQLite would go on writing where no later start would
    // look.
    const isOnDisk = this.openFile?.connection.memory === false;
    if (isOnDisk && this.openFile?.identity !== fileIdentity(this.file)) {
      this.checkpoint();
      this.disconnect();
    }
    return (this.openFile ??= prepareConnection(this.file, this.reconnect()));
  }

  private async commit(batch: readonly QueuedTransaction[]): Promise<void> {
    const { connection, repositories, savepoint, release } = this.ensureConnected();
    const settlements: (() => void)[] = [];
    // A plain BEGIN that later writes would fail if another process had written meanwhile.
    connection.exec('begin immediate');
    try {
      for (const { work, resolve, reject } of batch) {
        savepoint.run();
        try {
          settlements.push(resolve.bind(null, await work(repositories)));
        } catch (error) {
          if (describeFault(this.file, error)) throw error;
          connection.exec('rollback to work');
          settlements.push(reject.bind(null, error));
        }
        release.run();
      }
      connection.exec('commit');
    } finally {
      if (connection.inTransaction) connection.exec('rollback');
    }
    for (const settle of settlements) settle();
  }

  private async recover(batch: QueuedTransaction[], error: unknown): Promise<void> {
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
    if (fault) this.disconnect();
  }
}
