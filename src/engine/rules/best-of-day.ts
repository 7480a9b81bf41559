import { sum, toOneDecimal } from '../sum.js';
import type { GameStatus } from './game.js';
import { HINT_COST } from './points.js';

interface Outcome {
  readonly status: GameStatus | 'void';
  readonly guesses: number;
  readonly hinted: boolean;
}

export function guessesCounted({ guesses, hinted }: Outcome): number {
  return guesses + (hinted ? HINT_COST : 0);
}

/** The wins in the fewest guesses, in the order given. A hint counts as a guess, as it does in points. */
export function bestOfDay<Result extends Outcome>(results: readonly Result[]): Result[] {
  const wins = results.filter(({ status }) => status === 'won');
  const fewest = wins.reduce((least, win) => Math.min(least, guessesCounted(win)), Infinity);
  return wins.filter((win) => guessesCounted(win) === fewest);
}

/** How many won, and their average guesses to one decimal. The average is NaN if nobody won. */
export function summarizeWins(results: readonly Outcome[]): { solved: number; average: number } {
  const wins = results.filter(({ status }) => status === 'won').map(({ guesses }) => guesses);
  return { solved: wins.length, average: toOneDecimal(sum(wins) / wins.length) };
}
