import { idempotentTransaction, type Actor, type App, transaction } from '../core/app.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { showLivePost } from '../puzzles/schedule-posts.js';
import {
  findBoard,
  findGame,
  findToday,
  type NoGame,
  setActiveGame,
  type GameTarget,
} from './find-game.js';
import { gameKind } from '../core/game-kinds.js';

export interface BoardResult {
  readonly kind: 'board';
  readonly board: Board;
}

export interface GameOver {
  readonly kind: 'game-over';
  readonly board: Board;
}

/** Shows today's board, and sends the player's next `/guess` to it. */
export function play(
  app: App,
  actor: Actor,
  target: GameTarget = 'daily',
): Promise<BoardResult | NoGame> {
  return idempotentTransaction(app, actor, async (tx) => {
    const seat = await findGame(tx, actor, target);
    if (seat.kind === 'closed' && typeof target === 'object')
      return findBoard(tx, actor, target.puzzleId);
    if (seat.kind !== 'found') return seat;
    await setActiveGame(tx, actor, seat);
    if (target === 'daily' && gameKind(seat.today).isShared)
      await showLivePost(tx, seat.channel, seat.today, actor);
    return { kind: 'board', board: seat.board };
  });
}

/** Looks at a game without playing it. */
export function peekAtGame(
  app: App,
  actor: Actor,
  target: GameTarget,
): Promise<BoardResult | GameOver | NoGame> {
  return transaction(app, async (tx) => {
    const seat = await findGame(tx, actor, target);
    if (seat.kind !== 'found') return seat;
    return { kind: isOpen(seat.board) ? 'board' : 'game-over', board: seat.board };
  });
}

/** Today's daily board, for its rules. It is given even to someone who may not play it. */
export function todaysRules(app: App, actor: Actor): Promise<BoardResult | NoGame> {
  return transaction(app, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') return found;
    return { kind: 'board', board: await loadBoard(tx, found.today, actor.userId) };
  });
}
