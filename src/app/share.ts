import { actOnce, type Actor, type App } from './app.js';
import { isOpen } from './boards.js';
import type { Shown } from './play.js';
import { findSeat, type NoSeat } from './seats.js';

export type ShareResult =
  Shown | NoSeat | { readonly kind: 'still-open' } | { readonly kind: 'already-shared' };

export function share(app: App, actor: Actor, puzzleId: string): Promise<ShareResult> {
  return actOnce(app, actor, async (tx) => {
    const seat = await findSeat(tx, actor, { puzzleId });
    if (seat.kind !== 'seat') return seat;
    const { board } = seat;
    if (isOpen(board)) return { kind: 'still-open' };
    if (board.record.shared) return { kind: 'already-shared' };

    await tx.games.save({ ...board.record, shared: true });
    return { kind: 'board', board };
  });
}
