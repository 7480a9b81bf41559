import { actOnce, type Actor, type App, transact } from '../core/app.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { showLivePost } from '../puzzles/schedule-posts.js';
import { findBoard, findSeat, findToday, type NoSeat, takeSeat, type Target } from './find-game.js';
import { gameKind } from '../core/game-kinds.js';

export interface Shown {
  readonly kind: 'board';
  readonly board: Board;
}

export interface GameOver {
  readonly kind: 'game-over';
  readonly board: Board;
}

/** Shows today's board, and sends the player's next `/guess` to it. */
export function play(app: App, actor: Actor, target: Target = 'daily'): Promise<Shown | NoSeat> {
  return actOnce(app, actor, async (tx) => {
    const seat = await findSeat(tx, actor, target);
    if (seat.kind === 'closed' && typeof target === 'object')
      return findBoard(tx, actor, target.puzzleId);
    if (seat.kind !== 'seat') return seat;
    await takeSeat(tx, actor, seat);
    if (target === 'daily' && gameKind(seat.today).isShared)
      await showLivePost(tx, seat.channel, seat.today, actor);
    return { kind: 'board', board: seat.board };
  });
}

/** Looks at a game without playing it. */
export function lookAt(app: App, actor: Actor, target: Target): Promise<Shown | GameOver | NoSeat> {
  return transact(app, async (tx) => {
    const seat = await findSeat(tx, actor, target);
    if (seat.kind !== 'seat') return seat;
    return { kind: isOpen(seat.board) ? 'board' : 'game-over', board: seat.board };
  });
}

/** Today's daily board, for its rules. It is given even to someone who may not play it. */
export function todaysRules(app: App, actor: Actor): Promise<Shown | NoSeat> {
  return transact(app, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') return found;
    return { kind: 'board', board: await loadBoard(tx, found.today, actor.userId) };
  });
}
