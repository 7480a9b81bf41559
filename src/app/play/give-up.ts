import {
  idempotentTransaction,
  type Actor,
  type App,
  transaction,
  type Transaction,
} from '../core/app.js';
import { buildBoard, isOpen } from './boards.js';
import type { GameOver, BoardResult } from './play.js';
import { recordProgress } from './results.js';
import { findGame, type NoGame, type GameContext, type GameTarget } from './find-game.js';
import { gameKind } from '../core/game-kinds.js';

export type CannotGiveUp = GameOver | NoGame | { readonly kind: 'not-in-coop' };

async function seatToLeave(
  tx: Transaction,
  actor: Actor,
  target: GameTarget,
): Promise<GameContext | CannotGiveUp> {
  const seat = await findGame(tx, actor, target);
  if (seat.kind !== 'found') return seat;
  if (!isOpen(seat.board)) return { kind: 'game-over', board: seat.board };
  return gameKind(seat.board.puzzle).isShared ? { kind: 'not-in-coop' } : seat;
}

/** The game that giving up would end. */
export function askToGiveUp(app: App, actor: Actor): Promise<GameContext | CannotGiveUp> {
  return transaction(app, (tx) => seatToLeave(tx, actor, 'current'));
}

export function giveUp(
  app: App,
  actor: Actor,
  puzzleId: string,
): Promise<BoardResult | CannotGiveUp> {
  return idempotentTransaction(app, actor, async (tx) => {
    const seat = await seatToLeave(tx, actor, { puzzleId });
    if (seat.kind !== 'found') return seat;
    const board = buildBoard(tx, {
      ...seat.board,
      record: { ...seat.board.record, gaveUp: true, endedAt: tx.now },
    });
    await tx.games.save(board.record);
    await recordProgress(tx, actor, seat.channel, board);
    return { kind: 'board', board };
  });
}
