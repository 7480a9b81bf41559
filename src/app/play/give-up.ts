import {
  type Actor,
  type App,
  gameTransaction,
  transaction,
  type Transaction,
} from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import { buildBoard, isOpen, withDayResults } from './boards.js';
import { findGame, type GameContext, type GameTarget, type NoGame } from './find-game.js';
import type { BoardResult, GameOver } from './play.js';
import { recordProgress } from './results.js';

export type CannotGiveUp = GameOver | NoGame | { readonly kind: 'not-in-coop' };

async function findGameToGiveUp(
  tx: Transaction,
  actor: Actor,
  target: GameTarget,
): Promise<GameContext | CannotGiveUp> {
  const context = await findGame(tx, actor, target);
  if (context.kind !== 'found') return context;
  if (!isOpen(context.board)) return { kind: 'game-over', board: context.board };
  return gameKind(context.board.puzzle).isShared ? { kind: 'not-in-coop' } : context;
}

/** Finds the game that giving up would end, so that the player can be asked to confirm. */
export function askToGiveUp(app: App, actor: Actor): Promise<GameContext | CannotGiveUp> {
  return transaction(app, (tx) => findGameToGiveUp(tx, actor, 'current'));
}

export function giveUp(
  app: App,
  actor: Actor,
  puzzleId: string,
): Promise<BoardResult | CannotGiveUp> {
  return gameTransaction(app, actor, async (tx) => {
    const context = await findGameToGiveUp(tx, actor, { puzzleId });
    if (context.kind !== 'found') return context;
    const board = buildBoard(tx, {
      ...context.board,
      record: { ...context.board.record, gaveUp: true, endedAt: tx.now },
    });
    await tx.games.save(board.record);
    await recordProgress(tx, actor, context.channel, board);
    return { kind: 'board', board: await withDayResults(tx, board) };
  });
}
