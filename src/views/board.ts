import { type Board, isOpen } from '../app/boards.js';
import type { Puzzle } from '../app/records.js';
import { isShareable } from '../app/share.js';
import { cluesOf, knownLetters, statusOf } from '../engine/game.js';
import { capital } from '../engine/letters.js';
import type { Mark } from '../engine/marks.js';
import { pointsFor } from '../engine/points.js';
import { row } from './marks.js';
import type { Action, ActionName, Button, Form, Message } from './message.js';
import { bold, command, count, dateText, facts, lines, plain, small, time, user } from './text.js';

/** Room for twelve letters with their accents and separators, and for a clear "too long". */
export const MAX_GUESS_LENGTH = 100;

const LETTER_GROUPS: readonly [Mark, string][] = [
  ['correct', 'Placed'],
  ['misplaced', 'Misplaced'],
  ['absent', 'Ruled out'],
];

export function puzzleName(puzzle: Puzzle): string {
  if (puzzle.mode === 'practice') return 'Practice game';
  return `${puzzle.mode === 'coop' ? 'Co-op' : 'Daily'} puzzle, ${dateText(puzzle.date)}`;
}

/** A server's words are revealed as they were written. */
export function revealed(puzzle: Puzzle, meaning: string | undefined): string {
  const word = bold(puzzle.listVersionId === null ? puzzle.answer.toUpperCase() : puzzle.answer);
  return meaning ? `${word}: ${plain(meaning, 200)}` : `${word}.`;
}

export function actionOn({ puzzle, viewerId }: Board, name: ActionName): Action {
  return { name, argument: puzzle.id, ownerId: viewerId };
}

function letterLines({ game, puzzle }: Board): string[] {
  if (game.guesses.length === 0) return [];
  const known = knownLetters(game);
  const alphabet = puzzle.alphabet.split(' ').filter(Boolean);
  const letters = [...new Set([...alphabet, ...known.keys()])];
  const group = (mark: Mark | undefined, label: string): string | false => {
    const members = letters.filter((letter) => known.get(letter) === mark);
    const shown = members.map((letter) => capital(letter, puzzle.language)).join(' ');
    return members.length > 0 && `${label}: ${shown}`;
  };
  return [
    facts(...LETTER_GROUPS.map(([mark, label]) => group(mark, label))),
    statusOf(game) === 'open' && group(undefined, 'Untried'),
  ].filter((line) => line !== false);
}

function progress({ game }: Board): string {
  const left = game.maxGuesses - game.guesses.length;
  return game.guesses.length === 0
    ? `Find the ${game.answer.letters.length}-letter word in ${left} guesses. ` +
        `Press **Guess**, or use ${command('guess')}.`
    : `${count(left, 'guess', 'guesses')} left.`;
}

function verdict({ game }: Board): string {
  switch (statusOf(game)) {
    case 'won':
      return `Solved in ${game.guesses.length}!`;
    case 'gave-up':
      return 'You gave up.';
    default:
      return 'Out of guesses.';
  }
}

function ending(board: Board): string {
  const { puzzle, game, meaning } = board;
  const points = count(pointsFor(game), 'point') + (puzzle.mode === 'coop' ? ' each' : '');
  return lines(
    `${verdict(board)} The word was ${revealed(puzzle, meaning)}`,
    puzzle.mode !== 'practice' && facts(points, `Next puzzle ${time(puzzle.closesAt)}`),
  );
}

function buttons(board: Board): Button[] {
  const { puzzle, viewerId } = board;
  if (isOpen(board))
    return [{ label: 'Guess', style: 'primary', action: actionOn(board, 'guess') }];
  if (puzzle.mode === 'practice') {
    const action = {
      name: 'practice',
      argument: String(puzzle.askedLength ?? ''),
      ownerId: viewerId,
    } as const;
    return [{ label: 'Play again', style: 'primary', action }];
  }
  return isShareable(board)
    ? [{ label: 'Share', style: 'success', action: actionOn(board, 'share') }]
    : [];
}

/** The heading and the rows. In co-op each row is credited. */
export function boardTop({ puzzle, game, moves, preferences }: Board): string {
  return lines(
    facts(`**${puzzleName(puzzle)}**`, game.hardMode && 'hard mode'),
    ...cluesOf(game).map((clue, turn) =>
      facts(
        row(clue, puzzle.language, preferences.colors),
        puzzle.mode === 'coop' && user(moves[turn]?.userId ?? null),
      ),
    ),
  );
}

export function boardText(board: Board): string {
  return lines(
    boardTop(board),
    isOpen(board) ? progress(board) : ending(board),
    ...letterLines(board).map(small),
  );
}

export function boardMessage(board: Board, notice?: string): Message {
  return { content: lines(notice, boardText(board)), buttons: buttons(board) };
}

export function guessForm(board: Board): Form {
  const { game } = board;
  return {
    title: `Guess ${game.guesses.length + 1} of ${game.maxGuesses}`,
    label: `A word of ${game.answer.letters.length} letters`,
    maxLength: MAX_GUESS_LENGTH,
    action: actionOn(board, 'guess'),
  };
}
