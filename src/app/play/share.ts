import { type Actor, type App, gameTransaction, transaction } from '../core/app.js';
import { withActorName } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import { findPublicLanguage } from '../puzzles/channels.js';
import { type Board, isOpen, listPlayers } from './boards.js';
import { findBoard, type NoGame } from './find-game.js';

export type ShareResult =
  | { readonly kind: 'shared'; readonly board: Board; readonly language: string | null }
  | NoGame
  | { readonly kind: 'not-shareable' }
  | { readonly kind: 'already-shared' };

export function isShareable(board: Board): boolean {
  const { puzzle, viewerId } = board;
  return !isOpen(board) && gameKind(puzzle).isDaily && listPlayers(board).includes(viewerId);
}

export function share(app: App, actor: Actor, puzzleId: string): Promise<ShareResult> {
  return gameTransaction(app, actor, async (tx) => {
    const found = await findBoard(tx, actor, puzzleId);
    if (found.kind !== 'board') return found;
    const { board } = found;
    if (!isShareable(board)) return { kind: 'not-shareable' };
    if (board.record.shared) return { kind: 'already-shared' };

    await tx.games.save({ ...board.record, shared: true });
    const named = { ...board, names: withActorName(board.names, actor) };
    return { kind: 'shared', board: named, language: await findPublicLanguage(tx, actor) };
  });
}

/** Lets the player share again. Call it if Discord never posted their result. */
export function unshare(app: App, { record }: Board): Promise<void> {
  return transaction(app, async (tx) => {
    const game = await tx.games.find(record);
    if (game) await tx.games.save({ ...game, shared: false });
  });
}
