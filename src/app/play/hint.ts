import { guessesBeforeHint, type Hint, letterHint } from '../../engine/rules/hints.js';
import { type Actor, type App, gameTransaction, transaction } from '../core/app.js';
import { refreshLivePostIfAny } from '../puzzles/timed/schedule-posts.js';
import { type Board, buildBoard, isOpen, listPlayers } from './boards.js';
import { findGame, type GameTarget, type NoGame, setActiveGame } from './find-game.js';
import type { BoardResult, GameOver } from './play.js';

export type HintResult =
  | BoardResult
  | GameOver
  | NoGame
  | { readonly kind: 'hints-off' | 'hint-for-guessers' }
  | { readonly kind: 'hint-not-yet'; readonly guessesFirst: number };

export function isHintOnOffer({ puzzle, game }: Board): boolean {
  return puzzle.hints && !game.hinted && game.guesses.length >= guessesBeforeHint(game);
}

/**
 * Asks the worker for a hint by sound, before the transaction that saves it: waiting inside that
 * would hold up other players' guesses. Only answers in English letters have such hints: where the
 * tiles are sounds, a rhyme would give most of them away.
 */
async function prepareSoundHint(
  app: App,
  actor: Actor,
  target: GameTarget,
): Promise<{ answer: string; hint: Hint } | undefined> {
  const found = await transaction(app, (tx) => findGame(tx, actor, target));
  if (found.kind !== 'found') return undefined;
  const { puzzle, game } = found.board;
  if (puzzle.language !== 'en' || !puzzle.hints || game.hinted) return undefined;
  const hint = await app.workers.findSoundHint(game.answer.key);
  return hint && { answer: game.answer.key, hint };
}

/** The hint is stored with the game, so that it is the same each time it is shown. */
export async function takeHint(app: App, actor: Actor, target: GameTarget): Promise<HintResult> {
  const prepared = await prepareSoundHint(app, actor, target);
  return gameTransaction(app, actor, async (tx) => {
    const context = await findGame(tx, actor, target);
    if (context.kind !== 'found') return context;
    const { board } = context;
    if (!isOpen(board)) return { kind: 'game-over', board };
    await setActiveGame(tx, actor, context);
    if (board.game.hinted) return { kind: 'board', board };
    if (!board.puzzle.hints) return { kind: 'hints-off' };
    if (!isHintOnOffer(board))
      return { kind: 'hint-not-yet', guessesFirst: guessesBeforeHint(board.game) };
    if (!listPlayers(board).includes(actor.userId)) return { kind: 'hint-for-guessers' };

    // The player may have switched to another game while the worker was busy.
    const hint =
      prepared?.answer === board.game.answer.key ? prepared.hint : letterHint(board.game);
    const record = { ...board.record, hint };
    await tx.games.save(record);
    await refreshLivePostIfAny(tx, board.puzzle);
    return { kind: 'board', board: buildBoard(tx, { ...board, record }) };
  });
}
