import { sum } from '../../app/puzzles/answer-sources.js';
import type { Stats } from '../../app/players/stats.js';
import type { Message, Picture } from '../common/message.js';
import { drawChart } from '../pictures/chart.js';
import { channel, command, facts, lines, small, user } from '../common/text.js';

const BAR_WIDTH = 12;

/** Wins by number of guesses, for every number that the rules allow or a game has taken. */
function distribution({ wins, maxGuesses }: Stats): number[] {
  const length = Math.max(maxGuesses, wins.findLastIndex(Boolean) + 1);
  return Array.from({ length }, (_, index) => wins[index] ?? 0);
}

function bars(counts: readonly number[]): string[] {
  const most = Math.max(1, ...counts);
  return counts.map((wins, index) => {
    const bar = '█'.repeat(Math.ceil((wins / most) * BAR_WIDTH)) || '▏';
    return `\`${String(index + 1).padStart(2)}\` ${bar} ${wins}`;
  });
}

export function statsMessage(stats: Stats): Message {
  const { played, streak, bestStreak, points, preferences } = stats;
  const winRate = played === 0 ? 0 : Math.round((100 * sum(stats.wins)) / played);
  const figures = lines(
    `**Stats** for ${user(stats.userId, stats.names)} in ${channel(stats.placeId)}`,
    facts(`Played ${played}`, `Win rate ${winRate}%`, `Points ${points}`),
    facts(`Current streak ${streak}`, `Best streak ${bestStreak}`),
    '**Guess distribution**',
  );
  const wins = distribution(stats);
  if (sum(wins) === 0)
    return { content: lines(figures, `No wins yet. ${command('wordz play')} starts a game.`) };
  const spelledOut = wins.map((won, index) => `in ${index + 1}: ${won}`).join(', ');
  const picture = (): Picture => ({
    file: {
      name: 'stats.png',
      altText: `A bar chart of wins by the guesses used. Won ${spelledOut}.`,
      data: drawChart(wins, preferences.colors),
    },
    content: lines(figures, small(`Won ${spelledOut}`)),
  });
  return {
    content: lines(figures, ...bars(wins)),
    ...(preferences.board === 'picture' && { picture }),
  };
}
