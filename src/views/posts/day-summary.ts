// The lines of a recap that tell how the day went.
import { gameKind } from '../../app/core/game-kinds.js';
import type { Result } from '../../app/core/records/results.js';
import type { Recap } from '../../app/posts/recap.js';
import { bestOfDay, summarizeWins } from '../../engine/rules/best-of-day.js';
import { toOneDecimal } from '../../engine/sum.js';
import { isMilestone } from '../../engine/rules/streaks.js';
import { HINT_MARK } from '../common/marks.js';
import { joinSentences, type Part, playerName } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { resultLines } from './results.js';

const MAX_WINNERS_NAMED = 10;
const MAX_NAMES_AT_MILESTONE = 5;

function usualAverageText(t: Translator, { usualAverage }: Recap): Part {
  if (usualAverage === undefined) return undefined;
  return t('recap.usual-average', { guesses: toOneDecimal(usualAverage) });
}

function listPlayers(
  t: Translator,
  { names }: Recap,
  results: readonly Result[],
  limit: number,
): string {
  return t.list(
    results.map(({ userId }) => playerName(t, userId, names)),
    limit,
  );
}

/** Winners can differ in their guesses, since a hint counts as one. Each score then has its line. */
function winnerLines(t: Translator, recap: Recap, best: Result[], maxNames: number): string[] {
  const winners = { ...recap, results: best, closed: true };
  const lines = resultLines(t, winners, Math.min(maxNames, MAX_WINNERS_NAMED));
  return lines.map((result) => t('recap.best', { result }));
}

function averageLine(t: Translator, recap: Recap): string {
  const { results } = recap;
  const players = results.length;
  const { solved, average } = summarizeWins(results);
  if (solved === 0) return t('recap.nobody-solved');
  return joinSentences(
    players > 1 && t('recap.solved', { solved, players, average }),
    usualAverageText(t, recap),
  );
}

function soloLines(t: Translator, recap: Recap, maxNames: number): Part[] {
  const best = bestOfDay(recap.results);
  const isBest = new Set(best);
  const others = recap.results.filter((result) => !isBest.has(result));
  return [
    ...winnerLines(t, recap, best, maxNames),
    ...resultLines(t, { ...recap, results: others, closed: true }, maxNames),
    averageLine(t, recap) || undefined,
  ];
}

/** Everyone in a co-op game has the same result. */
function coopLines(t: Translator, recap: Recap, result: Result, maxNames: number): Part[] {
  const players = listPlayers(t, recap, recap.results, maxNames);
  if (result.status !== 'won') return [t('recap.coop-unsolved', { players })];
  return [
    joinSentences(
      t('recap.coop-solved', { players, guesses: result.guesses }),
      result.hinted && HINT_MARK,
    ),
    usualAverageText(t, recap),
  ];
}

/** Who won, how everyone else did, and how that compares with other days. */
export function outcomeLines(t: Translator, recap: Recap, maxNames: number): Part[] {
  const { puzzle, results } = recap;
  const [first] = results;
  // Those who played may since have been hidden, or have deleted their data.
  if (!first) return [puzzle.progress === 'unplayed' && t('recap.nobody-played')];
  return gameKind(puzzle).isShared
    ? coopLines(t, recap, first, maxNames)
    : soloLines(t, recap, maxNames);
}

/** A line for each milestone that a streak has reached, the longest first. */
export function milestoneLines(t: Translator, recap: Recap, maxNames: number): string[] {
  const reached = recap.results.filter(({ streak }) => isMilestone(streak));
  const lengths = [...new Set(reached.map(({ streak }) => streak))].sort((a, b) => b - a);
  return lengths.slice(0, maxNames).map((days) => {
    const results = reached.filter(({ streak }) => streak === days);
    const players = listPlayers(t, recap, results, Math.min(maxNames, MAX_NAMES_AT_MILESTONE));
    return t('recap.milestone', { days, players });
  });
}
