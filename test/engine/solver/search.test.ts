import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hardModeBreach } from '../../../src/engine/hard-mode.js';
import { type Clue, markGuess } from '../../../src/engine/marks.js';
import { advise, isEstimate } from '../../../src/engine/solver/advise.js';
import { Budget } from '../../../src/engine/solver/budget.js';
import type { Rules } from '../../../src/engine/solver/lexicon.js';
import { Search } from '../../../src/engine/solver/search.js';
import { Table } from '../../../src/engine/solver/table.js';
import { anyRules, distinctWords, setUp } from './lists.js';

/** Tries every guess everywhere, by the game's own rules and with no bounds. */
function exhaustive(
  words: string[],
  rules: Omit<Rules, 'length'>,
  left: string[],
  turns: number,
  clues: Clue[] = [],
): number {
  if (turns === 0) return Infinity;
  if (left.length === 1) return 1;
  const costs = words.map((guess) => {
    const letters = [...guess];
    if (rules.hardMode && hardModeBreach(letters, clues, rules.marking)) return Infinity;
    const marksFor = (answer: string) => markGuess(letters, [...answer], rules.marking);
    const groups = new Map<string, string[]>();
    for (const answer of left.filter((word) => word !== guess)) {
      const key = marksFor(answer).join();
      groups.set(key, [...(groups.get(key) ?? []), answer]);
    }
    let cost = left.length;
    for (const group of groups.values()) {
      if (group.length === left.length) return Infinity;
      const clue = { letters, marks: marksFor(group[0]!) };
      cost += exhaustive(words, rules, group, turns - 1, [...clues, clue]);
    }
    return cost;
  });
  return Math.min(...costs);
}

const NORMAL = { marking: 'counted', hardMode: false } as const;
const RHYMES = ['bat', 'cat', 'fat', 'hat', 'mat', 'bcf', 'zzz'];

it('finds what exhaustive search finds, under any rules and limit on turns', () => {
  const lists = fc.constantFrom('abc', 'abcdefg').chain((abc) => distinctWords(abc, 3, 11, 15));
  const limits = fc.constantFrom(2, 3, 4, Infinity);
  const sizes = fc.integer({ min: 3, max: 11 });
  fc.assert(
    fc.property(lists, sizes, anyRules, limits, (words, answers, rules, turns) => {
      const { start, table } = setUp(words, answers, rules);

      const { cost } = new Search(table, Infinity, new Budget(Infinity)).solve(start, turns);

      expect(cost).toBe(exhaustive(words, rules, words.slice(0, answers), turns));
    }),
    { numRuns: 250 },
  );
});

it('plays a word that cannot win when it tells more', () => {
  const { start, table } = setUp(RHYMES, 5, NORMAL);

  const solved = new Search(table, 10, new Budget(Infinity)).solve(start);

  expect(solved).toEqual({ guess: RHYMES.indexOf('bcf'), cost: 11 });
});

it.each([
  ['work', 0, Infinity],
  ['room in the table', Infinity, 10],
])('estimates when out of %s, and a useless guess still wastes one turn', (_, work, cells) => {
  const { start, marker } = setUp(RHYMES, 5, NORMAL);
  const table = new Table(marker, { cells, bytes: Infinity });
  const adviser = { table, familiarCount: 5, maySuggest: () => true };

  const advice = advise(adviser, { position: start, budget: new Budget(work), played: 6 });

  expect(isEstimate(advice)).toBe(true);
  expect(advice.suggestion?.guess).toBe(RHYMES.indexOf('bcf'));
  expect(advice.played).toBeCloseTo(advice.best + 1);
});

it('ranks the same after the table has dropped answers to make room', () => {
  const { marker, start, table } = setUp(RHYMES, 5, NORMAL);
  const small = new Table(marker, { cells: 3 * RHYMES.length, bytes: Infinity });
  const later = Int32Array.of(2, 3, 4);

  small.load(Int32Array.of(0, 1, 2));
  small.load(later);

  expect(small.rank(later, start.allowed, 7, 9)).toEqual(table.rank(later, start.allowed, 7, 9));
});
