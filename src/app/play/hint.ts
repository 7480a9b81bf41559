import { guessesBeforeHint, type Hint, letterHint } from '../../engine/rules/hints.js';
import type { Sounds } from '../../sound/sounds.js';
import { idempotentTransaction, type Actor, type App } from '../core/app.js';
import { type Board, buildBoard, isOpen, listPlayers } from './boards.js';
import type { GameOver, BoardResult } from './play.js';
import { refreshLivePostIfAny } from '../puzzles/schedule-posts.js';
import { findGame, type NoGame, setActiveGame, type GameTarget } from './find-game.js';

export type HintResult =
  | BoardResult
  | GameOver
  | NoGame
  | { readonly kind: 'hints-off' | 'hint-for-guessers' }
  | { readonly kind: 'hint-not-yet'; readonly guessesFirst: number };

export function isHintOnOffer({ puzzle, game }: Board): boolean {
  return puzzle.hints && !game.hinted && game.guesses.length >= guessesBeforeHint(game);
}

function chooseHint(sounds: Sounds, { puzzle, game }: Board): Hint {
  const found = puzzle.language === 'en' ? sounds.hintFor(game.answer.key) : undefined;
  return found ? { kind: found.relation, word: found.word } : letterHint(game);
}

/** The hint is stored with the game, so that it is the same each time it is shown. */
export async function takeHint(app: App, actor: Actor, target: GameTarget): Promise<HintResult> {
  const sounds = await app.sounds();
  return idempotentTransaction(app, actor, async (tx) => {
    const seat = await findGame(tx, actor, target);
    if (seat.kind !== 'found') return seat;
    const { board } = seat;
    if (!isOpen(board)) return { kind: 'game-over', board };
    await setActiveGame(tx, actor, seat);
    if (board.game.hinted) return { kind: 'board', board };
    if (!board.puzzle.hints) return { kind: 'hints-off' };
    if (!isHintOnOffer(board))
      return { kind: 'hint-not-yet', guessesFirst: guessesBeforeHint(board.game) };
    if (!listPlayers(board).includes(actor.userId)) return { kind: 'hint-for-guessers' };

    const record = { ...board.record, hint: chooseHint(sounds, board) };
    await tx.games.save(record);
    await refreshLivePostIfAny(tx, board.puzzle);
    return { kind: 'board', board: buildBoard(tx, { ...board, record }) };
  });
}
