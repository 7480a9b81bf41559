// If a connection drops during a commit, the process cannot know whether the commit happened. So each
// transaction that writes also stores a receipt, which the process can look for afterwards. The
// server's own transaction ids would not do: it uses them again after a crash.
import { randomUUID } from 'node:crypto';
import { MINUTE } from '../../engine/time/calendar.js';
import type { CommitInDoubt } from './faults.js';
import type { SessionPool } from './pool.js';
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

/** The server stayed away, so nobody can say whether the work was saved. It must not be run again. */
export class CommitUnknown extends Error {}

/**
 * Finds out whether the transaction with this receipt was committed. Taking the receipt's key makes
 * this wait for a commit that is still under way, and makes one that arrives later fail.
 */
export async function wasCommitted(
  pool: SessionPool,
  giveUpAt: number,
  receiptId: string,
  doubt: CommitInDoubt,
): Promise<boolean> {
  const sql = `insert into receipts values ($1, false)
    on conflict (id) do update set committed = receipts.committed returning committed`;
  const { rows } = await pool
    .run(giveUpAt, (session) => session.query<{ committed: boolean }>(sql, [receiptId]))
    // `StoreUnavailable` would promise the player that nothing was saved.
    .catch(() => Promise.reject(new CommitUnknown(doubt.message, { cause: doubt.outage })));
  if (rows[0]?.committed) return true;
  await pool.waitToRetry(doubt.outage, giveUpAt);
  return false;
}

export async function removeOldReceipts(session: Session): Promise<void> {
  await session.query('delete from receipts where id < $1', [idPrefix(Date.now() - RECEIPTS_KEPT)]);
}
