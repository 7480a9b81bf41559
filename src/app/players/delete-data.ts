import { DAY, dayOn } from '../../engine/time/calendar.js';
import { type Actor, type App, idempotentTransaction, type Transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { DEFAULT_SETTINGS } from '../core/settings.js';
import { publicLookupKey } from '../lookup/visibility.js';
import { loadChannel } from '../puzzles/channels.js';
import { refreshLivePostIfAny } from '../puzzles/timed/schedule-posts.js';
import { refreshWinnerRole } from '../puzzles/timed/schedule-role.js';
import { takeBackRoles } from '../roles/steps.js';

/** Time zones and reset times can put the ends of one date in two channels this far apart. */
const LONGEST_OVERLAP = 3 * DAY;

/** If this was the player's first game in the server that day: when its date ends in every channel. */
async function firstGameUntil(
  tx: Transaction,
  puzzle: Puzzle,
  userId: string,
): Promise<number | null> {
  const { channelId, guildId, date } = puzzle;
  if (!guildId || !gameKind(puzzle).countsInServer) return null;
  if (!(await tx.results.find(userId, channelId, date))?.countsInServer) return null;
  const schedules = [DEFAULT_SETTINGS, ...(await tx.channels.inGuild(guildId))];
  const open = (await tx.puzzles.openIn(guildId, tx.now)).filter((each) => each.date === date);
  const days = [...open, ...schedules.map((schedule) => dayOn(schedule, date))];
  return Math.max(...days.map(({ closesAt }) => closesAt));
}

/** Deletes a player's data. Locks stay on the puzzles they had started, so that it buys no second try. */
export function deleteData(app: App, actor: Actor): Promise<void> {
  const { userId } = actor;
  return idempotentTransaction(app, actor, async (tx) => {
    for (const puzzle of await tx.privacy.startedPuzzles(userId, tx.now - LONGEST_OVERLAP)) {
      // The next best may have become the day's winners.
      if (puzzle.kind === 'daily') await refreshWinnerRole(tx, await loadChannel(tx, puzzle));
      const until = await firstGameUntil(tx, puzzle, userId);
      if (tx.now >= Math.max(puzzle.closesAt, until ?? 0)) continue;
      await tx.deletionLocks.save({ puzzleId: puzzle.id, userId, firstGameUntil: until });
      await refreshLivePostIfAny(tx, puzzle);
    }
    // The setter of today's word has no result, but may be named on a co-op board.
    for (const channelId of await tx.scheduledWords.channelsOf(userId)) {
      const latest = await tx.puzzles.latest(channelId);
      if (latest?.isChosen) await refreshLivePostIfAny(tx, latest);
    }
    const chats = await tx.chats.visitedBy(userId);
    if (actor.guildId === null) chats.push(actor.channelId);
    await tx.privacy.erase(userId);
    await takeBackRoles(tx, userId);
    await tx.claims.release(publicLookupKey(userId));
    for (const channelId of chats) await tx.chats.eraseIfEmpty(channelId, tx.now);
  });
}
