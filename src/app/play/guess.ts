import type { Word } from '../../engine/language/letters.js';
import { toStoredText } from '../../engine/language/sounds.js';
import { gameStatus, type GuessRefusal, playGuess } from '../../engine/rules/game.js';
import { type Actor, type App, gameTransaction } from '../core/app.js';
import { withActorName } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import { isAccepted, isUnfitToShow } from '../puzzles/answers/accepted-words.js';
import { type Board, buildBoard, isOpen, withDayResults } from './boards.js';
import { findGame, type GameTarget, type NoGame, setActiveGame } from './find-game.js';
import { findInterruption, type Interruption } from './interruptions.js';
import type { BoardResult, GameOver } from './play.js';
import { recordProgress } from './results.js';
import { readGuess } from './typed-guess.js';

export interface RefusedGuess {
  readonly kind: 'refused-guess';
  readonly reason: GuessRefusal | { readonly kind: 'not-letters' | 'unknown-sounds' | 'offensive' };
  readonly text: string;
  /** The guess as it was read, if the rules of the game refused it. */
  readonly word?: Word;
  readonly board: Board;
}

export type GuessResult =
  | BoardResult
  | RefusedGuess
  | GameOver
  | NoGame
  | { readonly kind: Interruption }
  | { readonly kind: 'not-your-turn'; readonly until: number };

/** When the player may guess again. In co-op, whoever guessed last must wait for the others. */
function nextTurnAt({ puzzle, moves, viewerId }: Board): number {
  const last = moves.at(-1);
  const { turnWait } = gameKind(puzzle);
  return turnWait > 0 && last?.userId === viewerId ? last.playedAt + turnWait : 0;
}

export function guess(
  app: App,
  actor: Actor,
  target: GameTarget,
  text: string,
): Promise<GuessResult> {
  return gameTransaction(app, actor, async (tx) => {
    const context = await findGame(tx, actor, target);
    if (context.kind !== 'found') return context;
    const interruption = target === 'current' && (await findInterruption(tx, context));
    if (interruption) {
      await tx.players.clearActiveGame(context.channel.id, actor.userId);
      return { kind: interruption };
    }

    const { board } = context;
    if (!isOpen(board)) return { kind: 'game-over', board };
    if (tx.now < nextTurnAt(board)) return { kind: 'not-your-turn', until: nextTurnAt(board) };
    const word = await readGuess(tx, board, text);
    if (typeof word === 'string')
      return { kind: 'refused-guess', reason: { kind: word }, text, board };
    const outcome = playGuess(board.game, word, await isAccepted(tx, board.puzzle, word));
    if (outcome.kind !== 'played')
      return { kind: 'refused-guess', reason: outcome, text: word.text, word, board };
    // A scheduled word may look offensive, and must still be able to win.
    const isChecked = gameKind(board.puzzle).isShared && gameStatus(outcome.game) !== 'won';
    if (isChecked && (await isUnfitToShow(tx, board.puzzle, word)))
      return { kind: 'refused-guess', reason: { kind: 'offensive' }, text: word.text, board };

    const { puzzleId, ownerId } = board.record;
    const turn = outcome.game.guesses.length;
    const move = {
      puzzleId,
      ownerId,
      turn,
      userId: actor.userId,
      word: toStoredText(word, board.puzzle.language),
      playedAt: tx.now,
    };
    const ended = gameStatus(outcome.game) !== 'open';
    const record = { ...board.record, endedAt: ended ? tx.now : null };
    if (turn === 1 || ended) await tx.games.save(record);
    await tx.games.addMove(move);
    await setActiveGame(tx, actor, context);
    const names = withActorName(board.names, actor);
    const after = buildBoard(tx, { ...board, record, names, moves: [...board.moves, move] });
    await recordProgress(tx, actor, context.channel, after);
    return { kind: 'board', board: await withDayResults(tx, after) };
  });
}
