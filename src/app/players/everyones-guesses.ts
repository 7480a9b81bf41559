// Shows someone who has finished a daily puzzle how the others played it.
import type { Word } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import type { Game } from '../../engine/rules/game.js';
import { type Actor, type App, readPlayer, transaction, type Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import { MAX_SQUARES, pageOf, type Paging } from '../core/paging.js';
import type { Preferences } from '../core/records/players.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { isOpen, loadBoard } from '../play/boards.js';
import { findBoard, type NoGame } from '../play/find-game.js';
import { resultsInOrder } from '../play/results.js';
import { maskedGuesses } from '../puzzles/answers/accepted-words.js';

/** Long words and many guesses make for fewer boards. */
const MOST_ON_A_PAGE = { boards: 6, rows: 40, tiles: MAX_SQUARES };
/** A sound takes about this many times the room of a letter, with the typed word beside its row. */
const TILES_FOR_A_SOUND = 2;

export interface ShownGame {
  readonly userId: string;
  readonly game: Game;
  /** For each guess, whether it is too offensive to show. Its marks are still shown. */
  readonly masked: readonly boolean[];
}

export interface EveryonesGuesses extends Paging {
  readonly kind: 'everyones-guesses';
  readonly puzzle: Puzzle;
  readonly closed: boolean;
  readonly viewerId: string;
  readonly preferences: Preferences;
  /** The number of boards on all the pages. */
  readonly boards: number;
  /** The games of this page, best first. */
  readonly games: readonly ShownGame[];
  readonly names: Names;
}

export type GuessesResult = EveryonesGuesses | NoGame | { readonly kind: 'finish-first' };

export function boardsOnAPage(puzzle: Puzzle, answer: Word): number {
  const width = answer.letters.length * (isBySound(puzzle) ? TILES_FOR_A_SOUND : 1);
  const rows = Math.min(MOST_ON_A_PAGE.rows, MOST_ON_A_PAGE.tiles / width);
  return Math.max(1, Math.min(MOST_ON_A_PAGE.boards, Math.floor(rows / puzzle.maxGuesses)));
}

/** The scoreboard's other players, best first, who have finished, have guessed, and let it be seen. */
async function playersToShow(tx: Transaction, puzzle: Puzzle, viewerId: string): Promise<string[]> {
  const sharing = new Set(await tx.games.sharingOwners(puzzle.id));
  return (await resultsInOrder(tx, puzzle))
    .filter(({ userId, guesses }) => userId !== viewerId && guesses > 0 && sharing.has(userId))
    .map(({ userId }) => userId);
}

async function loadShownGame(tx: Transaction, puzzle: Puzzle, userId: string): Promise<ShownGame> {
  const { game } = await loadBoard(tx, puzzle, userId);
  return { userId, game, masked: await maskedGuesses(tx, puzzle, game) };
}

/** Every page checks afresh that the actor has a finished game of their own on this very puzzle. */
export function everyonesGuesses(
  app: App,
  actor: Actor,
  puzzleId: string,
  askedPage: number,
): Promise<GuessesResult> {
  return transaction(app, async (tx) => {
    await readPlayer(tx, actor);
    const found = await findBoard(tx, actor, puzzleId);
    if (found.kind !== 'board') return found;
    const { puzzle, game, viewerId, preferences } = found.board;
    if (!gameKind(puzzle).showsGuesses || isOpen(found.board)) return { kind: 'finish-first' };

    const players = await playersToShow(tx, puzzle, viewerId);
    const { page, pages, items } = pageOf(players, boardsOnAPage(puzzle, game.answer), askedPage);
    const games = await Promise.all(items.map((userId) => loadShownGame(tx, puzzle, userId)));
    return {
      kind: 'everyones-guesses',
      puzzle,
      closed: tx.now >= puzzle.closesAt,
      viewerId,
      preferences,
      boards: players.length,
      games,
      page,
      pages,
      names: await loadNames(tx, puzzle, games),
    };
  });
}
