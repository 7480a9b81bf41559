// If a connection drops during a commit, the process cannot know whether the commit happened. So each
// transaction that writes also stores a receipt, which the process can look for afterwards. The
// server's own transaction ids would not do: it uses them again after a crash.
import { randomUUID } from 'node:crypto';
import { MINUTE } from '../../engine/time/calendar.js';
import { Outage } from './faults.js';
import type { Session } from './session.js';

/** Far longer than anyone waits to look for a receipt, or than two processes' clocks may differ. */
const RECEIPTS_KEPT = 10 * MINUTE;

/** Ids begin with the time, so that old receipts can be found by their key. */
function idPrefix(time: number): string {
  return time.toString(36).padStart(9, '0');
}

/** The id has only letters and digits, so it is safe to write into SQL. */
export function newReceiptId(): string {
  return idPrefix(Date.now()) + randomUUID().slice(-12);
}

/** The connection failed during a commit. `result` is the work's, in case the commit did happen. */
export class CommitInDoubt extends Error {
  constructor(
    readonly receiptId: string,
    readonly result: unknown,
    readonly outage: Outage,
  ) {
    super('PostgreSQL went away during a commit, which may or may not have happened');
  }
}

/** Waits for a commit that stores this receipt, and throws `CommitInDoubt` if the connection fails. */
export function awaitCommit<T>(commit: Promise<T>, receiptId: string, result: unknown): Promise<T> {
  return commit.catch((error: unknown) => {
    throw error instanceof Outage ? new CommitInDoubt(receiptId, result, error) : error;
  });
}

/**
 * Whether the transaction with this receipt was committed. Taking the receipt's key makes this wait
 * for a commit that is still under way, and makes one that arrives later fail.
 */
export async function wasCommitted(session: Session, receiptId: string): Promise<boolean> {
  const { rows } = await session.query<{ committed: boolean }>(
    `insert into receipts values ($1, false)
     on conflict (id) do update set committed = receipts.committed returning committed`,
    [receiptId],
  );
  return rows[0]?.committed === true;
}

export async function removeOldReceipts(session: Session): Promise<void> {
  await session.query('delete from receipts where id < $1', [idPrefix(Date.now() - RECEIPTS_KEPT)]);
}
