// The live post is the day's one public message: the scoreboard, or in co-op the shared board.
import type { Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { Result } from '../core/records/results.js';
import { type Board, loadBoard } from '../play/boards.js';
import { resultsInOrder } from '../play/results.js';

/** No more than this many boards fit in a message. */
export const BOARDS_SHOWN = 8;

export interface Scoreboard {
  readonly kind: 'scoreboard';
  readonly puzzle: Puzzle;
  readonly closed: boolean;
  /** Everyone's results, best first. */
  readonly results: readonly Result[];
  /** The boards of the first few results. */
  readonly boards: readonly Board[];
  readonly names: Names;
}

export interface CoopBoard {
  readonly kind: 'coop-board';
  readonly board: Board;
  readonly closed: boolean;
}

export async function liveContent(
  tx: Transaction,
  puzzle: Puzzle,
): Promise<Scoreboard | CoopBoard> {
  const closed = tx.now >= puzzle.closesAt;
  if (gameKind(puzzle).isShared) {
    return { kind: 'coop-board', board: await loadBoard(tx, puzzle, puzzle.channelId), closed };
  }
  const results = await resultsInOrder(tx, puzzle);
  const [boards, names] = await Promise.all([
    Promise.all(results.slice(0, BOARDS_SHOWN).map(({ userId }) => loadBoard(tx, puzzle, userId))),
    loadNames(tx, puzzle, results),
  ]);
  return { kind: 'scoreboard', puzzle, closed, results, boards, names };
}
