import { type Actor, type App, gameTransaction, readPlayer, transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import { loadPreferences } from '../core/preferences.js';
import type { Preferences } from '../core/records/players.js';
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

export interface TodaysRules {
  /** Today's daily board, even for someone who may not play it. A channel that is off has none. */
  readonly board: Board | undefined;
  readonly preferences: Preferences;
  readonly allowsChallenges: boolean;
}

export function todaysRules(app: App, actor: Actor): Promise<TodaysRules> {
  const { userId, inBotDm } = actor;
  return transaction(app, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') {
      const preferences = await loadPreferences(tx, userId);
      return { board: undefined, preferences, allowsChallenges: false };
    }
    const board = await loadBoard(tx, found.today, userId, inBotDm);
    const allowsChallenges = found.channel.challenges && !inBotDm;
    return { board, preferences: board.preferences, allowsChallenges };
  });
}
