import { type Board, isOpen } from '../app/boards.js';
import type { Puzzle } from '../app/records.js';
import { cluesOf, knownLetters, statusOf } from '../engine/game.js';
import { capital } from '../engine/letters.js';
import type { Mark } from '../engine/marks.js';
import { pointsFor } from '../engine/points.js';
import { row } from './marks.js';
import type { Action, ActionName, Button, Form, Message } from './message.js';
import { bold, command, count, dateText, facts, lines, plain, small, time } from './text.js';

/** Room for twelve letters with their accents and separators, and for a clear "too long". */
export const MAX_GUESS_LENGTH = 100;

const LETTER_GROUPS: readonly [Mark, string][] = [
  ['correct', 'Placed'],
  ['misplaced', 'Misplaced'],
  ['absent', 'Ruled out'],
];

export function puzzleName(puzzle: Puzzle): string {
  return `Daily puzzle, ${dateText(puzzle.date)}`;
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
    group(undefined, 'Untried'),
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
  return lines(
    `${verdict(board)} The word was ${revealed(puzzle, meaning)}`,
    facts(count(pointsFor(game), 'point'), `Next puzzle ${time(puzzle.closesAt)}`),
  );
}

function buttons(board: Board): Button[] {
  if (isOpen(board))
    return [{ label: 'Guess', style: 'primary', action: actionOn(board, 'guess') }];
  return [{ label: 'Share', style: 'success', action: actionOn(board, 'share') }];
}

export function boardMessage(board: Board, notice?: string): Message {
  const { puzzle, game, preferences } = board;
  return {
    content: lines(
      notice,
      facts(`**${puzzleName(puzzle)}**`, game.hardMode && 'hard mode'),
      ...cluesOf(game).map((clue) => row(clue, puzzle.language, preferences.colors)),
      isOpen(board) ? progress(board) : ending(board),
      ...letterLines(board).map(small),
    ),
    buttons: buttons(board),
  };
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
