import { SECOND } from '../../engine/time/calendar.js';
import {
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
  whileRenewing,
} from '../core/app.js';
import { StoreUnavailable } from '../core/store.js';
import { listLockKey, removeUnusedWords } from './clean-up.js';

/** How long a server's lists stay locked after the process that held them has died. */
export const LOCK_LEASE = 10 * SECOND;

export interface Busy {
  readonly kind: 'busy';
}

/** An outage here is ignored: the edit is saved, and the lock will expire. */
function ignoreOutage(error: unknown): void {
  if (!(error instanceof StoreUnavailable)) throw error;
}

/**
 * Runs one change to a server's lists at a time. While the lock is held, housekeeping leaves
 * the server's unfinished version alone. Afterwards, `cleanUp` removes what is left unused.
 */
export async function withListLock<T>(
  app: App,
  admin: Admin,
  work: () => Promise<T>,
  cleanUp = removeUnusedWords,
): Promise<T | Busy> {
  const lock = listLockKey(admin.guildId);
  // Only this change takes the second key, which expires with the lock. So a change that has
  // stalled can tell that it lost the lock.
  const ownKey = `${lock}:${admin.interactionId}`;
  const release = async ({ claims, now }: Transaction): Promise<void> => {
    if (!(await claims.isHeld(ownKey, now))) return;
    for (const key of [lock, ownKey]) await claims.release(key);
  };
  const hold = async (tx: Transaction): Promise<boolean> => {
    await release(tx);
    const take = (key: string): Promise<boolean> =>
      tx.claims.take(key, tx.now, tx.now + LOCK_LEASE);
    return (await take(lock)) && take(ownKey);
  };
  if (!(await idempotentTransaction(app, admin, hold))) return { kind: 'busy' };

  try {
    return await whileRenewing(app, LOCK_LEASE, hold, work);
  } finally {
    await transaction(app, release)
      .then(() => cleanUp(app, admin.guildId))
      .catch(ignoreOutage);
  }
}
