import { type Actor, type App, gameTransaction, readPlayer, transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import { showLivePost } from '../puzzles/timed/schedule-posts.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import {
  findBoard,
  findGame,
  findToday,
  type GameTarget,
  type NoGame,
  setActiveGame,
} from './find-game.js';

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
  return gameTransaction(app, actor, async (tx) => {
    const context = await findGame(tx, actor, target);
    if (context.kind === 'closed' && typeof target === 'object')
      return findBoard(tx, actor, target.puzzleId);
    if (context.kind !== 'found') return context;
    await setActiveGame(tx, actor, context);
    if (target === 'daily' && gameKind(context.today).isShared)
      await showLivePost(tx, context.channel, context.today, actor);
    return { kind: 'board', board: context.board };
  });
}

/** Finds a game without making it the player's active one. */
export function peekAtGame(
  app: App,
  actor: Actor,
  target: GameTarget,
): Promise<BoardResult | GameOver | NoGame> {
  return transaction(app, async (tx) => {
    await readPlayer(tx, actor);
    const context = await findGame(tx, actor, target);
    if (context.kind !== 'found') return context;
    return { kind: isOpen(context.board) ? 'board' : 'game-over', board: context.board };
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
