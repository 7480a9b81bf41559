import { type Game, gameStatus } from '../../engine/rules/game.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { knowsWord } from '../core/game-kinds.js';
import { pageOf, type Paging } from '../core/paging.js';
import { loadPreferences } from '../core/preferences.js';
import type { Move } from '../core/records/games.js';
import type { Palette } from '../core/records/players.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { defineAnswer, toGame } from '../play/boards.js';
import { compareStatuses } from '../play/results.js';
import { maskedGuesses } from '../puzzles/answers/accepted-words.js';
import { findChallenge } from './card.js';

/** A player's guesses take a line of their own, so fewer players fit in a message with them. */
const PAGE_SIZE = { withLetters: 5, marksOnly: 10 };

interface Attempt {
  readonly userId: string;
  readonly game: Game;
  /** The milliseconds from opening the game to ending it. It is 0 until the game has ended. */
  readonly time: number;
  readonly endedAt: number;
}

export interface ResultRow extends Attempt {
  /** Only winners have a rank. */
  readonly rank: number | undefined;
  /** For each guess, whether it is too offensive to show to the other players. */
  readonly masked: readonly boolean[];
}

export interface ChallengeResults extends Paging {
  readonly kind: 'challenge-results';
  readonly puzzle: Puzzle;
  readonly closed: boolean;
  /** True if the viewer set the word or has finished. Only they may see the players' guesses. */
  readonly showsLetters: boolean;
  readonly meaning: string | undefined;
  readonly players: number;
  /** The rows of this page, best first. */
  readonly rows: readonly ResultRow[];
  readonly names: Names;
  readonly colors: Palette;
}

/** Winners come first: by guesses, then by the time taken, then by who finished first. */
async function attemptsInOrder(tx: Transaction, puzzle: Puzzle): Promise<Attempt[]> {
  const records = await tx.games.forPuzzle(puzzle.id);
  const movesByOwner = new Map(records.map(({ ownerId }) => [ownerId, [] as Move[]]));
  for (const move of await tx.games.movesForPuzzle(puzzle.id))
    movesByOwner.get(move.ownerId)?.push(move);
  const attempts = records.map((record) => {
    const moves = movesByOwner.get(record.ownerId) ?? [];
    const startedAt = record.startedAt ?? moves[0]?.playedAt ?? tx.now;
    const endedAt = record.endedAt ?? startedAt;
    const time = Math.max(0, endedAt - startedAt);
    return { userId: record.ownerId, game: toGame(puzzle, record, moves), time, endedAt };
  });
  return attempts.sort(
    (a, b) =>
      compareStatuses(gameStatus(a.game), gameStatus(b.game)) ||
      a.game.guesses.length - b.game.guesses.length ||
      a.time - b.time ||
      a.endedAt - b.endedAt ||
      (a.userId < b.userId ? -1 : 1),
  );
}

export async function loadResults(
  tx: Transaction,
  puzzle: Puzzle,
  viewerId: string,
  askedPage = 0,
): Promise<ChallengeResults> {
  const attempts = await attemptsInOrder(tx, puzzle);
  const own = attempts.find(({ userId }) => userId === viewerId);
  const showsLetters =
    knowsWord(puzzle, viewerId) || (own !== undefined && gameStatus(own.game) !== 'open');
  const size = showsLetters ? PAGE_SIZE.withLetters : PAGE_SIZE.marksOnly;
  const { page, pages, items } = pageOf(attempts, size, askedPage);
  const rows = await Promise.all(
    items.map(async (attempt, index) => {
      const rank = gameStatus(attempt.game) === 'won' ? page * size + index + 1 : undefined;
      return { ...attempt, rank, masked: await maskedGuesses(tx, puzzle, attempt.game) };
    }),
  );
  return {
    kind: 'challenge-results',
    puzzle,
    closed: tx.now >= puzzle.closesAt,
    showsLetters,
    meaning: defineAnswer(tx, puzzle),
    players: attempts.length,
    rows,
    page,
    pages,
    names: await loadNames(tx, puzzle, [{ userId: puzzle.ownerId }, ...rows]),
    colors: (await loadPreferences(tx, viewerId)).colors,
  };
}

export function showResults(
  app: App,
  actor: Actor,
  puzzleId: string,
  page: number,
): Promise<ChallengeResults | { readonly kind: 'challenge-gone' }> {
  return transaction(app, async (tx) => {
    const puzzle = await findChallenge(tx, actor, puzzleId);
    return puzzle ? loadResults(tx, puzzle, actor.userId, page) : { kind: 'challenge-gone' };
  });
}
