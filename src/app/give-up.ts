import { actOnce, type Actor, type App } from './app.js';
import { boardOf, isOpen } from './boards.js';
import type { GameOver, Shown } from './play.js';
import { findSeat, type NoSeat } from './seats.js';

export function giveUp(
  app: App,
  actor: Actor,
  puzzleId: string,
): Promise<Shown | GameOver | NoSeat> {
  return actOnce(app, actor, async (tx) => {
    const seat = await findSeat(tx, actor, { puzzleId });
    if (seat.kind !== 'seat') return seat;
    const { board } = seat;
    if (!isOpen(board)) return { kind: 'game-over', board };

    const record = { ...board.record, gaveUp: true };
    await tx.games.save(record);
    return { kind: 'board', board: boardOf(tx, { ...board, record }) };
  });
}
