// Removes the versions and words that nothing needs, one page to a transaction.
import { DAY } from '../../engine/time/calendar.js';
import { type App, transaction } from '../core/app.js';

/** A closed puzzle keeps its version for this long, if a list still uses the same word set. */
export const REVIEW_WINDOW = 30 * DAY;

/** The claim that a change holds while it works on a server's lists. */
export function listLockKey(guildId: string): string {
  return `lists:${guildId}`;
}

/**
 * Removes the unused versions of one server or of all, and the removed entries that only they had.
 * Its cost does not depend on a list's size, as it leaves whole word sets alone.
 */
export async function removeUnusedVersions(app: App, guildId?: string): Promise<void> {
  const setIds = await transaction(app, async ({ versions, claims, now }) => {
    const affected = new Set<string>();
    for (const version of await versions.unused(now, now - REVIEW_WINDOW, guildId)) {
      if (await claims.isHeld(listLockKey(version.guildId), now)) continue;
      await versions.remove(version.id);
      affected.add(version.setId);
    }
    return affected;
  });
  for (const id of setIds) while (await transaction(app, (tx) => tx.entries.deleteSomeRemoved(id)));
}

/** Removes the unused versions of one server or of all, and then the word sets that none uses. */
export async function removeUnusedWords(app: App, guildId?: string): Promise<void> {
  await removeUnusedVersions(app, guildId);
  for (const id of await transaction(app, (tx) => tx.entries.unusedSets(guildId)))
    while (await transaction(app, (tx) => tx.entries.deleteSomeOfSet(id)));
}
