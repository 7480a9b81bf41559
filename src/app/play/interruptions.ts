// Keeps a `/guess` that was meant for a game that has just ended from being spent on the daily word.
import type { Transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import type { ActiveGame } from '../core/records/players.js';
import { isOpen, loadBoard } from './boards.js';
import { findExtraBoard, type GameContext, RESET_GRACE } from './find-game.js';

export type Interruption = 'interrupted-by-reset' | 'interrupted-by-closing';

/** True if the extra game that the player was on today has closed or gone before they finished. */
async function wasCutShort(tx: Transaction, activeGame: ActiveGame): Promise<boolean> {
  if (!activeGame.onPractice || activeGame.practiceId === null) return false;
  const puzzle = await tx.puzzles.find(activeGame.practiceId);
  if (!puzzle) return true;
  return tx.now >= puzzle.closesAt && isOpen(await loadBoard(tx, puzzle, activeGame.userId));
}

async function wasEndedByReset(tx: Transaction, activeGame: ActiveGame): Promise<boolean> {
  const before = await tx.puzzles.find(activeGame.dayId);
  if (!before || tx.now - before.closesAt >= RESET_GRACE) return false;
  const extra = await findExtraBoard(tx, activeGame.practiceId, activeGame.userId);
  if (extra && isOpen(extra) && activeGame.onPractice) return true;
  const daily = await loadBoard(tx, before, activeGame.userId);
  return isOpen(daily) && daily.moves.length > 0;
}

/** Says what has ended the player's game, if their guess must have been meant for that game. */
export async function findInterruption(
  tx: Transaction,
  { today, activeGame, board }: GameContext,
): Promise<Interruption | undefined> {
  if (!activeGame || !gameKind(board.puzzle).isDaily) return undefined;
  if (activeGame.dayId === today.id)
    return (await wasCutShort(tx, activeGame)) ? 'interrupted-by-closing' : undefined;
  return (await wasEndedByReset(tx, activeGame)) ? 'interrupted-by-reset' : undefined;
}
