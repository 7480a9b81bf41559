import { actOnce, type Actor, type App, transact, type Tx } from '../core/app.js';
import { boardOf, isOpen } from './boards.js';
import type { GameOver, Shown } from './play.js';
import { recordProgress } from './results.js';
import { findSeat, type NoSeat, type Seat, type Target } from './find-game.js';
import { gameKind } from '../core/game-kinds.js';

export type CannotGiveUp = GameOver | NoSeat | { readonly kind: 'not-in-coop' };

async function seatToLeave(tx: Tx, actor: Actor, target: Target): Promise<Seat | CannotGiveUp> {
  const seat = await findSeat(tx, actor, target);
  if (seat.kind !== 'seat') return seat;
  if (!isOpen(seat.board)) return { kind: 'game-over', board: seat.board };
  return gameKind(seat.board.puzzle).isShared ? { kind: 'not-in-coop' } : seat;
}

/** The game that giving up would end. */
export function askToGiveUp(app: App, actor: Actor): Promise<Seat | CannotGiveUp> {
  return transact(app, (tx) => seatToLeave(tx, actor, 'current'));
}

export function giveUp(app: App, actor: Actor, puzzleId: string): Promise<Shown | CannotGiveUp> {
  return actOnce(app, actor, async (tx) => {
    const seat = await seatToLeave(tx, actor, { puzzleId });
    if (seat.kind !== 'seat') return seat;
    const board = boardOf(tx, {
      ...seat.board,
      record: { ...seat.board.record, gaveUp: true, endedAt: tx.now },
    });
    await tx.games.save(board.record);
    await recordProgress(tx, actor, seat.channel, board);
    return { kind: 'board', board };
  });
}
