// Whole versions in and out of storage, a page a transaction, so that games go on meanwhile.
import { SECOND } from '../../engine/time/calendar.js';
import { pack, type Page, PAGE_SIZE, unpack } from '../../words/entries.js';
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

function lockOf(guildId: string): string {
  return `lists:${guildId}`;
}

/** For tidying after a change that has been made, and must not be reported as lost. Time does the rest. */
function unlessUnavailable(error: unknown): void {
  if (!(error instanceof StoreUnavailable)) throw error;
}

/**
 * One slow change to a server's lists at a time. Its unfinished version is safe from removal, and
 * the versions that it leaves unused are removed afterwards.
 */
export async function withListLock<T>(
  app: App,
  admin: Admin,
  work: () => Promise<T>,
): Promise<T | Busy> {
  const lock = lockOf(admin.guildId);
  // This lapses with the lock, so a change that has stalled can tell that the lock is not its own.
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
      .catch(unlessUnavailable);
  }
}

async function eachPage(
  app: App,
  size: number,
  work: (tx: Transaction, start: number) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < size; start += PAGE_SIZE) {
    await transaction(app, (tx) => work(tx, start));
  }
}

/** The entries from one position up to another: by default, all. */
export async function readPages(
  app: App,
  version: ListVersion,
  from = 0,
  to = version.size,
): Promise<Page[]> {
  const pages: Page[] = [];
  await eachPage(app, to - from, async ({ versions }, start) => {
    const end = Math.min(from + start + PAGE_SIZE, to);
    pages[start / PAGE_SIZE] = pack(await versions.entries(version.id, from + start, end));
  });
  return pages;
}

/** No list points to the version yet, so a crash on the way changes nothing. */
export async function writeVersion(
  app: App,
  version: ListVersion,
  pages: readonly Page[],
): Promise<void> {
  await transaction(app, (tx) => tx.versions.add(version));
  await eachPage(app, version.size, ({ versions }, start) =>
    versions.addEntries(version.id, unpack(pages[start / PAGE_SIZE] ?? '')),
  );
}

export async function removeUnusedVersions(app: App): Promise<void> {
  const discarded = await transaction(app, async (tx) => {
    const found = [];
    for (const version of await tx.versions.unused(tx.now)) {
      if (await tx.claims.isHeld(lockOf(version.guildId), tx.now)) continue;
      await tx.versions.discard(version.id);
      found.push(version);
    }
    return found;
  });
  for (const { id, size } of discarded) {
    await eachPage(app, size, (tx, start) => tx.versions.trim(id, start + PAGE_SIZE));
    await transaction(app, (tx) => tx.versions.remove(id));
  }
}
