// Starts an extra game: one of any kind but the daily game, such as practice.
import { type Actor, newId, type Transaction } from '../../core/app.js';
import { EXTRA_KINDS, type ExtraKindName } from '../../core/game-kinds.js';
import type { Puzzle } from '../../core/records/puzzles.js';
import { copyRules, type Rules } from '../../core/settings.js';
import type { PuzzleWord } from '../../puzzles/answers/draw-word.js';
import { type Board, loadBoard } from '../boards.js';
import { type NoGame, setActiveGame, type Today } from '../find-game.js';

/** The puzzle's word and where it came from, with any rules that differ from the channel's. */
export type NewPuzzle = PuzzleWord &
  Partial<Rules & Pick<Puzzle, 'askedLength' | 'askedListId' | 'invitedId'>>;

interface ExtraGameStarted {
  readonly kind: 'started';
  readonly board: Board;
  /** True if the word is from the built-in list, because the channel's own has too few. */
  readonly borrowed?: boolean;
}

export type ExtraGameResult = ExtraGameStarted | NoGame | { readonly kind: 'all-blocked' };

export async function addExtraPuzzle(
  tx: Transaction,
  actor: Actor,
  { channel, today: dailyPuzzle }: Today,
  kind: ExtraKindName,
  chosen: NewPuzzle,
): Promise<Puzzle> {
  const puzzle: Puzzle = {
    // The daily puzzle gives the channel, the date, and the fields that only daily games use.
    ...dailyPuzzle,
    ...copyRules(channel),
    mode: 'solo',
    ...chosen,
    id: newId(tx),
    kind,
    ownerId: actor.userId,
    closesAt: tx.now + EXTRA_KINDS[kind].lasts,
  };
  await tx.puzzles.add(puzzle);
  return puzzle;
}

/** Stores the puzzle, and makes it the game that the player's `/guess` goes to. */
export async function startExtraGame(
  tx: Transaction,
  actor: Actor,
  today: Today,
  kind: ExtraKindName,
  chosen: NewPuzzle,
): Promise<ExtraGameStarted> {
  const puzzle = await addExtraPuzzle(tx, actor, today, kind, chosen);
  const board = await loadBoard(tx, puzzle, actor.userId);
  await setActiveGame(tx, actor, { ...today, board, activeGame: undefined });
  return { kind: 'started', board };
}
