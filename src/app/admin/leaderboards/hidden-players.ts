// Takes players off a server's leaderboards, scoreboards, recaps and winners' roles, and puts them back.
import {
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../../core/app.js';
import { loadNames, type Names } from '../../core/display-names.js';
import { pageOf, type Paging } from '../../core/paging.js';
import { refreshLivePostIfAny } from '../../puzzles/timed/schedule-posts.js';
import { refreshWinnerRoles } from '../../puzzles/timed/schedule-role.js';

const PAGE_SIZE = 15;

export interface Visibility {
  readonly userId: string;
  readonly names: Names;
  readonly isHidden: boolean;
  /** False if the player was so already. */
  readonly changed: boolean;
}

export interface HiddenPlayers extends Paging {
  readonly userIds: readonly string[];
  readonly names: Names;
}

async function refreshScoreboards(tx: Transaction, guildId: string, userId: string): Promise<void> {
  for (const puzzle of await tx.puzzles.openIn(guildId, tx.now)) {
    if (await tx.results.find(userId, puzzle.channelId, puzzle.date))
      await refreshLivePostIfAny(tx, puzzle);
  }
}

/** The player need not be in the server, nor have played there. */
export function setHidden(
  app: App,
  admin: Admin,
  userId: string,
  isHidden: boolean,
): Promise<Visibility> {
  const { guildId } = admin;
  return idempotentTransaction(app, admin, async (tx) => {
    const changed = (await tx.leaderboards.isHidden(guildId, userId)) !== isHidden;
    if (changed) {
      await tx.leaderboards[isHidden ? 'hide' : 'show'](guildId, userId);
      await refreshScoreboards(tx, guildId, userId);
      await refreshWinnerRoles(tx, guildId);
    }
    return { userId, isHidden, changed, names: await loadNames(tx, admin, [{ userId }]) };
  });
}

export function listHidden(app: App, admin: Admin, askedPage: number): Promise<HiddenPlayers> {
  return transaction(app, async (tx) => {
    const all = await tx.leaderboards.hiddenIds(admin.guildId);
    const { page, pages, items: userIds } = pageOf(all, PAGE_SIZE, askedPage);
    const players = userIds.map((userId) => ({ userId }));
    return { page, pages, userIds, names: await loadNames(tx, admin, players) };
  });
}
