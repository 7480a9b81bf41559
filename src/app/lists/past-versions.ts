// Decides whether a game on an old puzzle may still use the version that the puzzle was drawn from.
import type { Transaction } from '../core/app.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { REVIEW_WINDOW } from './clean-up.js';

/** The `listVersionId` of a puzzle that has lost its list. No version has this id. */
const GONE = 'gone';

export function isListGone({ listVersionId }: Puzzle): boolean {
  return listVersionId === GONE;
}

/**
 * Gives the puzzle as it is, or without its list, so that any letters may be guessed. An open puzzle
 * keeps its version stored, so only a version that would be kept anyway is used. Players could
 * otherwise fill the server's allowance with old words.
 */
export async function withListIfKept(tx: Transaction, puzzle: Puzzle): Promise<Puzzle> {
  if (puzzle.listVersionId === null || isListGone(puzzle)) return puzzle;
  const isRecent = tx.now - Date.parse(puzzle.date) < REVIEW_WINDOW;
  const isKept = await tx.versions.isUsedByList(puzzle.listVersionId, isRecent ? 'setId' : 'id');
  return isKept ? puzzle : { ...puzzle, listVersionId: GONE, accept: 'anything' };
}

/** Opens a closed puzzle again, for this many milliseconds. */
export async function reopenPuzzle(
  tx: Transaction,
  closed: Puzzle,
  lasts: number,
): Promise<Puzzle> {
  const puzzle = { ...(await withListIfKept(tx, closed)), closesAt: tx.now + lasts };
  await tx.puzzles.replace(puzzle.id, puzzle);
  return puzzle;
}
