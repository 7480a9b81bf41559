// Runs transactions on PostgreSQL, and runs them again after a conflict or an outage.
import {
  type Repositories,
  type ShortWork,
  type Store,
  StoreUnavailable,
} from '../../app/core/store.js';
import { SECOND } from '../../engine/time/calendar.js';
import { createRepositories } from '../create-repositories.js';
import type { Report } from '../migrate.js';
import { type Batches, createBatches } from './batches.js';
import {
  type Execute,
  migratePostgres,
  postgresDb,
  toKyselyResult,
  withConnection,
} from './connection.js';
import {
  CommitInDoubt,
  explainFault,
  isConflict,
  isKeyTaken,
  Outage,
  throwInDoubt,
} from './faults.js';
import { SessionPool } from './pool.js';
import { CommitUnknown, newReceiptId, removeOldReceipts, wasCommitted } from './receipts.js';
import { begin, type Lock, type Session } from './session.js';
import { runShortTransaction, type ShortLink } from './short-transaction.js';

/** How long a transaction waits for a server that is away or silent. It is enough for a restart. */
const OUTAGE_TIMEOUT = 15 * SECOND;
const CONFLICTS_BEFORE_RUNNING_ALONE = 3;

/** A transaction's work, given the function that is to run its queries. */
type Work<T> = (execute: Execute) => Promise<T>;

/** Repositories keep their compiled queries, so a set is used by one transaction after another. */
class ReusableRepositories {
  execute: Execute = () => Promise.reject(new Error('No transaction has begun'));
  readonly repositories = createRepositories(postgresDb((query) => this.execute(query)));
}

async function runInSession(
  session: Session,
  lock: Lock,
  work: Work<unknown>,
  receiptId: string,
): Promise<void> {
  let hasEnded = false;
  let firstFault: unknown;
  const execute: Execute = async ({ sql, parameters }) => {
    // Part of the work may outlive a failure, and by then the session is another transaction's.
    if (hasEnded) throw new Error('The transaction has ended');
    try {
      return toKyselyResult(await session.query(sql, parameters));
    } catch (error) {
      // Queries that were sent with a failed one say only that the transaction is aborted.
      throw (firstFault ??= error);
    }
  };
  try {
    await session.query(begin(lock));
    await work(execute).finally(() => (hasEnded = true));
    // A transaction has an id only once it has written, and only then does it need a receipt.
    const commit = `insert into receipts select '${receiptId}', true
      where pg_current_xact_id_if_assigned() is not null; commit`;
    await session.query(commit).catch(throwInDoubt);
  } catch (error) {
    if (!(error instanceof Outage || error instanceof CommitInDoubt))
      await session.query('rollback');
    throw error;
  }
}

class PostgresStore implements Store {
  private readonly batches: Batches;
  private readonly idle: ReusableRepositories[] = [];

  constructor(
    private readonly pool: SessionPool,
    private readonly timeout: number,
  ) {
    this.batches = createBatches(pool);
  }

  async transaction<T>(
    use: (repositories: Repositories) => Promise<T>,
    short?: ShortWork,
  ): Promise<T> {
    const giveUpAt = performance.now() + this.timeout;
    const work: Work<T> = async (execute) => {
      const set = this.idle.pop() ?? new ReusableRepositories();
      set.execute = execute;
      const result = await use(set.repositories);
      // After an error the set is dropped, as some of the work's reads may still be going on.
      this.idle.push(set);
      return result;
    };
    try {
      if (short) return await runShortTransaction(this.linkUntil(giveUpAt), work, short);
    } catch (error) {
      // Other errors lead to an ordinary transaction, as they may come of reads that were outdated.
      if (error instanceof StoreUnavailable || error instanceof CommitUnknown) throw error;
    }
    return this.runOrdinary(work, giveUpAt);
  }

  scrub(): Promise<void> {
    return this.pool.run(performance.now() + this.timeout, removeOldReceipts);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async runOrdinary<T>(work: Work<T>, giveUpAt: number): Promise<T> {
    for (let conflicts = 0; ;) {
      const lock = conflicts < CONFLICTS_BEFORE_RUNNING_ALONE ? 'shared' : 'alone';
      const receiptId = newReceiptId();
      let result: T | undefined;
      const keepResult: Work<T> = async (execute) => (result = await work(execute));
      try {
        await this.pool.run(giveUpAt, (session) =>
          runInSession(session, lock, keepResult, receiptId),
        );
        return result as T;
      } catch (error) {
        if (error instanceof CommitInDoubt) {
          if (await wasCommitted(this.pool, giveUpAt, receiptId, error)) return result as T;
        } else if (!isConflict(error) && !isKeyTaken(error)) throw error;
        else if (conflicts++ > 2 * CONFLICTS_BEFORE_RUNNING_ALONE) throw error;
      }
    }
  }

  private linkUntil(giveUpAt: number): ShortLink {
    return {
      read: (statement) => this.batches.read(statement, giveUpAt),
      save: (statement, receiptId) =>
        this.batches.save(statement, giveUpAt).catch(async (error: unknown) => {
          if (isConflict(error)) return undefined;
          if (!(error instanceof CommitInDoubt)) throw error;
          return (await wasCommitted(this.pool, giveUpAt, receiptId, error))
            ? { found: null }
            : undefined;
        }),
    };
  }
}

export function openPostgres(
  url: string,
  setting: string,
  { timeout = OUTAGE_TIMEOUT, report }: { timeout?: number; report?: Report | undefined } = {},
): Promise<Store> {
  return withConnection(url, setting, async (client, config) => {
    await migratePostgres(client, url, setting, report);
    return new PostgresStore(
      new SessionPool(config, (fault) => explainFault(url, setting, fault)),
      timeout,
    );
  });
}
