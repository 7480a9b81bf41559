import { DAILY_KINDS } from '../../app/core/game-kinds.js';
import type { Board } from '../../app/play/boards.js';
import { summarizeWins } from '../../engine/rules/best-of-day.js';
import type { Part } from '../common/text.js';
import type { Translator } from '../language/translator.js';

/** How the channel did on the day that a finished game replays. */
export function pastDayLine(t: Translator, { puzzle, dayResults }: Board): Part {
  if (!dayResults) return undefined;
  const players = dayResults.length;
  if (players === 0) return t('past-day.nobody-played');
  const { solved, average: guesses } = summarizeWins(dayResults);
  if (solved === 0) return t('past-day.nobody-solved', { players });
  return DAILY_KINDS[puzzle.mode].isShared
    ? t('past-day.solved-together', { guesses })
    : t('past-day.solved', { solved, players, guesses });
}
