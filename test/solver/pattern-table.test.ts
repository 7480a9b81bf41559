import { describe, expect, it } from 'vitest';
import { PatternTable } from '../../src/solver/pattern-table.js';
import { BAT, BCF, CAT, groupsOf, randomWords, RHYMES, setUp } from './lists.js';

describe('ranking', () => {
  const rank = (count: number, enough: number) => {
    const { start, table } = setUp(RHYMES, 5);
    return table.rank(start.candidates, start.allowed, count, enough);
  };

  it('gives the best few, the earlier in a tie', () => {
    expect(rank(3, Infinity).map(({ guess }) => guess)).toEqual([BCF, BAT, CAT]);
  });

  it('stops at the first guess that is good enough', () => {
    expect(rank(3, 3)).toEqual([{ guess: BAT, score: 3 }]);
  });

  it('leaves out a guess that tells nothing', () => {
    expect(rank(9, Infinity)).toHaveLength(RHYMES.length - 1);
  });

  it.each([
    [5, 70],
    [6, 20],
    [12, 20],
  ])('scores a guess by its groups, plus one if it may win (%i letters)', (length, answers) => {
    const words = randomWords(answers + 5, 'abc', length);
    // These differ only in the last place, whose mark a cell that is too small would lose.
    words.unshift(...[...'xy'].map((last) => last.padStart(length, 'w')));
    const { start, table } = setUp(words, answers);
    const guesses = Int32Array.of(0, 2, answers - 1, answers, answers + 1);

    const ranked = table.rank(start.candidates, guesses, 5, Infinity);

    const expected = [...guesses].map((guess) => ({
      guess,
      score: groupsOf(words[guess]!, words.slice(0, answers)).length + (guess < answers ? 1 : 0),
    }));
    expect(ranked).toEqual(expected.sort((a, b) => b.score - a.score));
  });

  it('stays right after more guesses than 32 bits can count', () => {
    const { start, table } = setUp(RHYMES, 5);
    const guesses = new Int32Array(2 ** 23).fill(CAT, 0, 1);
    for (let offered = 0; offered < 2 ** 32; offered += guesses.length) {
      expect(table.rank(start.candidates, guesses, 1, 1)).toEqual([{ guess: CAT, score: 3 }]);
    }
  });
});

describe('room', () => {
  it.each([
    [5, { cells: Infinity, bytes: Infinity }, 9],
    [5, { cells: 39, bytes: Infinity }, 3],
    [5, { cells: Infinity, bytes: 80 }, 8],
    [10, { cells: Infinity, bytes: 80 }, 4],
    [11, { cells: Infinity, bytes: 80 }, 2],
  ])('for ten guesses of %i letters within %o is %i answers', (length, limits, capacity) => {
    const { finder } = setUp(randomWords(10, 'abc', length), 9);
    expect(new PatternTable(finder, limits).capacity).toBe(capacity);
  });

  it.each([
    ['is shared while the answers fit', [1, 2], [0, 1, 2]],
    ['is made by dropping earlier answers', [1, 3, 4], [1, 3, 4]],
  ])('%s', (_, later, held) => {
    const { finder, start, table } = setUp(RHYMES, 5);
    const small = new PatternTable(finder, { cells: 3 * RHYMES.length, bytes: Infinity });
    const ranking = (of: PatternTable) =>
      of.rank(Int32Array.from(held), start.allowed, 7, Infinity);

    small.load(Int32Array.of(0, 1));
    small.load(Int32Array.from(later));

    expect(ranking(small)).toEqual(ranking(table));
  });
});
