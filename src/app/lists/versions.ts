// Reads and writes whole versions of a list, one page to a transaction, so games go on meanwhile.
import { SECOND } from '../../engine/time/calendar.js';
import { packEntries, type Page, PAGE_SIZE, unpackEntries } from '../../words/entries.js';
import {
  idempotentTransaction,
  type Admin,
  type App,
  transaction,
  type Transaction,
  whileRenewing,
} from '../core/app.js';
import type { ListVersion } from '../core/records.js';
import { StoreUnavailable } from '../core/repositories.js';

/** How long a server's lists stay locked after the process that held them has died. */
export const LOCK_LEASE = 10 * SECOND;

export interface Busy {
  readonly kind: 'busy';
}

function lockKey(guildId: string): string {
  return `lists:${guildId}`;
}

/** An outage here is ignored: the edit is saved, and the lock will expire. */
function ignoreOutage(error: unknown): void {
  if (!(error instanceof StoreUnavailable)) throw error;
}

/**
 * Runs one slow change to a server's lists at a time. While the lock is held, housekeeping leaves
 * the server's unfinished version alone. Afterwards, the versions left unused are removed.
 */
export async function withListLock<T>(
  app: App,
  admin: Admin,
  work: () => Promise<T>,
): Promise<T | Busy> {
  const lock = lockKey(admin.guildId);
  // This second key expires with the lock. By it, a change that stalled can tell that it lost the
  // lock.
  const receipt = `${lock}:${admin.interactionId}`;
  const release = async ({ claims, now }: Transaction): Promise<void> => {
    if (!(await claims.isHeld(receipt, now))) return;
    for (const key of [lock, receipt]) await claims.release(key);
  };
  const hold = async (tx: Transaction): Promise<boolean> => {
    await release(tx);
    const take = (key: string): Promise<boolean> =>
      tx.claims.take(key, tx.now, tx.now + LOCK_LEASE);
    return (await take(lock)) && take(receipt);
  };
  if (!(await idempotentTransaction(app, admin, hold))) return { kind: 'busy' };

  try {
    return await whileRenewing(app, LOCK_LEASE, hold, work);
  } finally {
    await transaction(app, release)
      .then(() => removeUnusedVersions(app))
      .catch(ignoreOutage);
  }
}

async function forEachPage(
  app: App,
  size: number,
  work: (tx: Transaction, start: number) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < size; start += PAGE_SIZE) {
    await transaction(app, (tx) => work(tx, start));
  }
}

/** Reads a version's entries between two positions, or by default all of them. */
export async function readPages(
  app: App,
  version: ListVersion,
  from = 0,
  to = version.size,
): Promise<Page[]> {
  const pages: Page[] = [];
  await forEachPage(app, to - from, async ({ versions }, start) => {
    const end = Math.min(from + start + PAGE_SIZE, to);
    pages[start / PAGE_SIZE] = packEntries(await versions.entries(version.id, from + start, end));
  });
  return pages;
}

/** Stores a new version. No list points to it yet, so a crash on the way changes nothing. */
export async function writeVersion(
  app: App,
  version: ListVersion,
  pages: readonly Page[],
): Promise<void> {
  await transaction(app, (tx) => tx.versions.add(version));
  await forEachPage(app, version.size, ({ versions }, start) =>
    versions.addEntries(version.id, unpackEntries(pages[start / PAGE_SIZE] ?? '')),
  );
}

export async function removeUnusedVersions(app: App): Promise<void> {
  const discarded = await transaction(app, async (tx) => {
    const found = [];
    for (const version of await tx.versions.unused(tx.now)) {
      if (await tx.claims.isHeld(lockKey(version.guildId), tx.now)) continue;
      await tx.versions.discard(version.id);
      found.push(version);
    }
    return found;
  });
  for (const { id, size } of discarded) {
    await forEachPage(app, size, (tx, start) => tx.versions.trim(id, start + PAGE_SIZE));
    await transaction(app, (tx) => tx.versions.remove(id));
  }
}
