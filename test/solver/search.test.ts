import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget, BudgetExceeded } from '../../src/solver/budget.js';
import { Search } from '../../src/solver/search.js';
import {
  anyRules,
  BAT,
  BCF,
  CAT,
  DECEPTIVE,
  distinctWords,
  exhaustive,
  HARD,
  HAT,
  MAT,
  NORMAL,
  RHYMES,
  setUp,
  split,
} from './lists.js';

function searching(words: string[], answers: number, rules = {}, width = Infinity) {
  const { start, table } = setUp(words, answers, { ...NORMAL, ...rules });
  const budget = new Budget(Infinity);
  const search = new Search(table, width, budget);
  const workOf = (step: () => unknown) => {
    const before = budget.spent;
    step();
    return budget.spent - before;
  };
  return { start, search, workOf };
}

describe('a search', () => {
  it('plays a word that cannot win when it tells more', () => {
    const { start, search } = searching(RHYMES, 5);
    expect(search.solve(start)).toEqual({ guess: BCF, cost: 11 });
  });

  it('plays the earliest of equally good words', () => {
    for (const answers of [1, 2, 4]) {
      const { start, search } = searching(RHYMES.slice(0, 5), answers);
      expect(search.solve(start).guess).toBe(BAT);
    }
  });

  it('guesses one of the last two candidates, and then the other', () => {
    const { start, search } = searching(RHYMES, 5);

    expect(search.solve(start.after(BCF, MAT))).toEqual({ guess: HAT, cost: 3 });
    expect(search.solve(start.after(BCF, CAT))).toEqual({ guess: CAT, cost: 1 });
  });

  it('gives up the chance of winning at once, to be sure of winning in time', () => {
    const { start, search } = searching(RHYMES, 3);

    expect(search.solve(start, 3)).toEqual({ guess: BAT, cost: 6 });
    expect(search.solve(start, 2)).toEqual({ guess: BCF, cost: 6 });
    expect(search.solve(start, 1)).toEqual({ cost: Infinity });
  });

  it('names no guess unless it beats the ceiling, and still finds it under a higher one', () => {
    const { start, search } = searching(RHYMES, 5);

    expect(search.solve(start, Infinity, 11)).toEqual({ cost: 11 });
    expect(search.solve(start, Infinity, 12)).toEqual({ guess: BCF, cost: 11 });
  });

  it('finds a better guess when it is widened', () => {
    const { start, search } = searching(DECEPTIVE, 20);
    search.setWidth(1);
    const narrow = search.solve(start);

    search.setWidth(10);

    expect(search.solve(start).cost).toBeLessThan(narrow.cost);
  });
});

describe('work', () => {
  it('may be spent up to the limit, and no further', () => {
    const budget = new Budget(10);
    budget.spend(4);
    budget.spend(6);

    expect(() => budget.spend(1)).toThrow(BudgetExceeded);
    expect(budget.spent).toBe(10);
  });

  it('is not needed for two candidates', () => {
    const { start, search, workOf } = searching(RHYMES, 2);
    expect(workOf(() => search.solve(start))).toBe(0);
  });

  it('is counted for every mark that a ranking looks up or a guess makes', () => {
    const { start, search, workOf } = searching(DECEPTIVE, 20);

    expect(workOf(() => search.rank(start, start.allowed, 1))).toBeGreaterThan(20 * 20);
    expect(workOf(() => search.costAfter(start, 0, Infinity, 0))).toBeGreaterThan(20);
  });

  it('is counted for every word that hard mode checks', () => {
    const [normal, hard] = [NORMAL, HARD].map((rules) => {
      const { start, search, workOf } = searching(RHYMES, 5, rules);
      return workOf(() => search.solve(start));
    });
    expect(hard! - normal!).toBeGreaterThan(RHYMES.length);
  });

  it.each([
    ['parts them all', 'abc bad cde'],
    ['leaves only one pair', 'bat cat fat'],
  ])('is not spent on other words when a candidate %s', (_, answers) => {
    const [alone, withOthers] = [[], split('bcf xyz')].map((others) => {
      const { start, search, workOf } = searching([...split(answers), ...others], 3);
      return workOf(() => search.solve(start));
    });
    expect(withOthers).toBe(alone);
  });

  it('is not spent on guesses whose groups show that they cannot be better', () => {
    const [narrow, wide] = [1, 10].map((width) => {
      const { start, search, workOf } = searching(RHYMES, 4, {}, width);
      return workOf(() => search.solve(start));
    });
    expect(wide).toBe(narrow);
  });

  it('is not spent on the groups of a guess that has reached the ceiling', () => {
    const { start, search, workOf } = searching(RHYMES, 5);
    // BAT itself is 5 guesses, and the four that it leaves take at least 7.
    const [hopeless, reached, open] = [0, 12, 13].map((ceiling) =>
      workOf(() => search.costAfter(start, BAT, Infinity, ceiling)),
    );
    expect(reached).toBe(hopeless);
    expect(open).toBeGreaterThan(reached!);
  });

  it('is not spent on a guess that could at best equal the ceiling', () => {
    const [hopeless, equal] = [1, 11].map((ceiling) => {
      const { start, search, workOf } = searching(RHYMES, 5);
      return workOf(() => search.solve(start, Infinity, ceiling));
    });
    expect(equal).toBe(hopeless);
  });

  it('is not spent again on a ceiling that could not be beaten', () => {
    const [afterFailure, afterSuccess] = [0, 1].map((margin) => {
      const { start, search, workOf } = searching(DECEPTIVE, 20);
      const solve = () => search.solve(start, Infinity, 46 + margin);
      expect(solve().cost).toBe(46);
      return workOf(solve);
    });
    expect(afterFailure).toBe(afterSuccess);
  });

  it('is saved by remembering rankings, and more by remembering results', () => {
    const { start, search, workOf } = searching(DECEPTIVE, 20);
    const solve = () => workOf(() => search.solve(start));

    const [first, solved] = [solve(), solve()];
    search.setWidth(Infinity);
    const ranked = solve();

    expect(ranked).toBeLessThan(first);
    expect(solved).toBeLessThan(ranked);
  });
});

it('finds what exhaustive search finds, under any rules and limit on turns', () => {
  const lists = fc.constantFrom('abc', 'abcdefg').chain((abc) => distinctWords(abc, 3, 11, 13));
  const sizes = fc.integer({ min: 3, max: 10 });
  fc.assert(
    fc.property(lists, sizes, anyRules, (words, answers, rules) => {
      const { start, search } = searching(words, answers, rules);
      for (const turns of [2, Infinity, 3]) {
        const least = exhaustive(words, rules, words.slice(0, answers), turns);
        expect(search.solve(start, turns).cost).toBe(least);
      }
    }),
    { numRuns: 40 },
  );
});
