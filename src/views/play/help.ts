import type { Board } from '../../app/play/boards.js';
import { gameKind } from '../../app/core/game-kinds.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { guessesBeforeHint } from '../../engine/rules/hints.js';
import { markGuess } from '../../engine/rules/marks.js';
import { HINT_COST, POINTS_BASE } from '../../engine/rules/points.js';
import { SQUARES, squares } from '../common/marks.js';
import { command, count, lines, small, time } from '../common/text.js';

export interface CommandSummary {
  readonly name: string;
  readonly description: string;
}

function repeatedLetterExample({ puzzle, preferences }: Board): string {
  const marks = markGuess(Array.from('geese'), Array.from('those'), puzzle.marking);
  const rule =
    puzzle.marking === 'counted'
      ? 'A repeated letter lights up only as often as the word has it.'
      : 'A repeated letter lights up every time, even if the word has it once.';
  return `${rule} If the word is THOSE, then GEESE gets ${squares(marks, preferences.colors)}`;
}

export function helpText(board: Board, commands: readonly CommandSummary[]): string {
  const { puzzle, game, preferences } = board;
  const square = SQUARES[preferences.colors];
  return lines(
    '### How to play',
    `Find this channel's ${game.answer.letters.length}-letter word in ${game.maxGuesses} guesses. ` +
      (gameKind(puzzle).isShared
        ? `Everyone plays one board and shares the result. Nobody guesses twice running within ${gameKind(puzzle).turnWait / MINUTE} minutes.`
        : 'Only you see your board.'),
    `${square.correct} right letter, right place`,
    `${square.misplaced} in the word, but elsewhere`,
    `${square.absent} not in the word`,
    repeatedLetterExample(board),
    `Hard mode is ${game.hardMode ? 'on' : 'off. When it is on'}: placed letters must stay in ` +
      'place, and every letter found must be used.',
    `A win scores ${POINTS_BASE} minus the guesses used, and at least 1. ` +
      `The next puzzle opens ${time(puzzle.closesAt)}.`,
    puzzle.hints
      ? `After ${guessesBeforeHint(game)} guesses you can take a hint, for ${count(HINT_COST, 'point')}.`
      : 'Hints are off here.',
    '### Commands',
    ...commands.map(({ name, description }) => `${command(name)} ${description}`),
    small(`Admins: see ${command('wordz-admin setup')} and ${command('wordlist import')}.`),
  );
}
