import { expect, it } from 'vitest';
import { bestOfDay, summarizeWins } from '../../../src/engine/rules/best-of-day.js';

const won = (guesses: number, hinted = false) => ({ status: 'won', guesses, hinted }) as const;
const other = (status, guesses: number) => ({ status, guesses, hinted: false });

it.each([
  ['nobody, if nobody played', [], []],
  ['nobody, if nobody won', [other('gave-up', 1), other('open', 0), other('void', 2)], []],
  ['the win in the fewest guesses', [won(4), other('gave-up', 1), won(3)], [2]],
  ['everyone who ties', [won(3), won(4), won(3)], [0, 2]],
  ['the win with no hint, at equal guesses', [won(4, true), won(4)], [1]],
  ['both, if a hint saved one guess', [won(4, true), won(5)], [0, 1]],
  ['the shorter game, even where both earn one point', [won(8), won(7)], [1]],
])('the best of a day is %s', (_, results, best) => {
  expect(bestOfDay(results).map((result) => results.indexOf(result))).toEqual(best);
});

it("the winners' average leaves out the others, and has one decimal", () => {
  const won = [2, 4, 5].map((guesses) => ({ status: 'won', guesses, hinted: false }));
  const lost = { status: 'lost', guesses: 6, hinted: false };
  expect(summarizeWins([...won, lost])).toEqual({ solved: 3, average: 3.7 });
  expect(summarizeWins([lost])).toEqual({ solved: 0, average: NaN });
});
