import { type App, transaction } from '../core/app.js';
import { EXTRA_KINDS, type ExtraKindName } from '../core/game-kinds.js';
import { removeUnusedWords } from '../lists/clean-up.js';
import { eraseLeftGuilds } from './membership.js';
import { eraseEmptyChats } from './empty-chats.js';

/** Removes what is no longer needed. Safe to run at any time, from any process. */
export async function runHousekeeping(app: App): Promise<void> {
  await transaction(app, async (tx) => {
    await tx.claims.removeExpired(tx.now);
    await tx.deletionLocks.removeExpired(tx.now);
    await tx.players.removeOldActiveGames(tx.now);
    for (const kind of Object.keys(EXTRA_KINDS) as ExtraKindName[])
      await tx.puzzles.removeClosed(kind, tx.now - EXTRA_KINDS[kind].keptFor);
    await tx.lists.removeOldImports(tx.now);
  });
  await eraseEmptyChats(app);
  await eraseLeftGuilds(app);
  await removeUnusedWords(app);
  await app.store.scrub?.();
}
