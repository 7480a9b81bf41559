import { type App, transact } from './app.js';
import { removeUnusedVersions } from './lists/versions.js';
import { eraseLeftGuilds } from './membership.js';
import { eraseEmptyChats } from './privacy.js';

/** Removes what is no longer needed. Safe to run at any time, from any process. */
export async function tidyUp(app: App): Promise<void> {
  await transact(app, async (tx) => {
    await tx.claims.removeExpired(tx.now);
    await tx.privacy.removeClosedBars(tx.now);
    await tx.players.removeOldFocus(tx.now);
    await tx.puzzles.removeClosedPractice(tx.now);
    await tx.lists.removeOldImports(tx.now);
  });
  await eraseEmptyChats(app);
  await eraseLeftGuilds(app);
  await removeUnusedVersions(app);
  await app.store.scrub?.();
}
