// Whoever scheduled a day's word knows it, and so plays that day unranked.
import type { Transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import type { Puzzle } from '../core/records/puzzles.js';

/**
 * Who scheduled this puzzle's word, if anyone did. That is not stored once the day has closed, but
 * then only the setter can have played and have no result, so the viewer is still recognised.
 */
export async function findSetter(
  tx: Transaction,
  puzzle: Puzzle,
  viewer: { readonly userId: string; readonly hasPlayed: boolean },
): Promise<string | undefined> {
  const { channelId, date } = puzzle;
  if (!puzzle.isChosen || !gameKind(puzzle).isDaily) return undefined;
  if (tx.now < puzzle.closesAt) return (await tx.scheduledWords.find(channelId, date))?.userId;
  if (!viewer.hasPlayed) return undefined;
  const result = await tx.results.find(viewer.userId, channelId, date);
  return !result || result.status === 'void' ? viewer.userId : undefined;
}
