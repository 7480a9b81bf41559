import { gameKind } from '../../app/core/game-kinds.js';
import type { Board } from '../../app/play/boards.js';
import { guessesBeforeHint } from '../../engine/rules/hints.js';
import { markGuess } from '../../engine/rules/marks.js';
import { HINT_COST, POINTS_BASE } from '../../engine/rules/points.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { SQUARES, squares } from '../common/marks.js';
import { joinLines, joinSentences, subtext, timestamp } from '../common/text.js';
import type { PlainKey, Translator } from '../language/translator.js';

interface CommandSummary {
  readonly name: string;
  readonly description: PlainKey;
}

function repeatedLetterExample(t: Translator, { puzzle, preferences }: Board): string {
  const [answer, guess] = ['THOSE', 'GEESE'];
  const marks = markGuess(Array.from(guess), Array.from(answer), puzzle.marking);
  return t('help.example', { answer, guess, squares: squares(marks, preferences.colors) });
}

/** Explains the rules of this board's puzzle, and lists the commands. */
export function helpText(t: Translator, board: Board, commands: readonly CommandSummary[]): string {
  const { puzzle, game, preferences } = board;
  const { isShared, turnWait } = gameKind(puzzle);
  return joinLines(
    `### ${t('help.title')}`,
    joinSentences(
      t('help.goal', { letters: game.answer.letters.length, guesses: game.maxGuesses }),
      isShared ? t('help.shared-board', { minutes: turnWait / MINUTE }) : t('help.own-board'),
    ),
    ...(['correct', 'misplaced', 'absent'] as const).map((mark) =>
      t(`help.marks.${mark}`, { square: SQUARES[preferences.colors][mark] }),
    ),
    joinSentences(t(`help.marking.${puzzle.marking}`), repeatedLetterExample(t, board)),
    t(game.hardMode ? 'help.hard-mode-on' : 'help.hard-mode-off'),
    t('help.scoring', { points: POINTS_BASE, when: timestamp(puzzle.closesAt) }),
    puzzle.hints
      ? t('help.hints-on', { guesses: guessesBeforeHint(game), cost: HINT_COST })
      : t('help.hints-off'),
    `### ${t('help.commands')}`,
    ...commands.map(({ name, description }) => `${t.command(name)} ${t(description)}`),
    subtext(t('help.for-admins')),
  );
}
