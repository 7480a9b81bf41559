import { expect, it } from 'vitest';
import { meanScore, scoreLuck, scoreSkill } from '../../../src/solver/review/scores.js';
import { RHYMES, setUp } from '../lists.js';

it.each([
  [3, 99],
  [3.25, 74],
  [4, 0],
  [5.5, 0],
  // The best guess found is not always the best there is.
  [2.9, 99],
])('a guess that takes %d turns, where the best takes 3, has skill %i', (expected, skill) => {
  expect(scoreSkill(expected, 3)).toBe(skill);
});

it.each([
  ['bat', 'bat', 89],
  ['bat', 'cat', 40],
  ['bcf', 'cat', 69],
  ['bcf', 'hat', 20],
  ['zzz', 'hat', 50],
])('among five rhymes, %s against %s has luck %i', (guess, answer, luck) => {
  const { start } = setUp(RHYMES, 5);
  expect(scoreLuck(start, RHYMES.indexOf(guess), RHYMES.indexOf(answer))).toBe(luck);
});

it('counts a win as luckier than leaving one word', () => {
  const { start } = setUp(RHYMES, 2);
  expect([scoreLuck(start, 0, 0), scoreLuck(start, 0, 1)]).toEqual([74, 25]);
});

it('takes a rounded mean of scores, and none of none', () => {
  expect([meanScore([99, 50, 0]), meanScore([])]).toEqual([50, undefined]);
});
