import { total } from '../app/pools.js';
import type { Stats } from '../app/standings.js';
import { channel, facts, lines, user } from './text.js';

const BAR_WIDTH = 12;

/** Wins by number of guesses, for every number that the rules allow or a game has taken. */
export function distribution({ wins, maxGuesses }: Stats): number[] {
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

export function statsText(stats: Stats): string {
  const { played, streak, bestStreak, points } = stats;
  const winRate = played === 0 ? 0 : Math.round((100 * total(stats.wins)) / played);
  return lines(
    `**Stats** for ${user(stats.userId)} in ${channel(stats.placeId)}`,
    facts(`Played ${played}`, `Win rate ${winRate}%`, `Points ${points}`),
    facts(`Current streak ${streak}`, `Best streak ${bestStreak}`),
    '**Guess distribution**',
    ...bars(distribution(stats)),
  );
}
