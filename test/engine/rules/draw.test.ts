import { randomInt } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, samplePositions } from '../../../src/engine/rules/draw.js';
import { seededRandom } from '../../support/words.js';

describe('drawing', () => {
  it('uses every word once a round, and none twice running', () => {
    const pools = fc.uniqueArray(fc.string(), { minLength: 2, maxLength: 12 });
    fc.assert(
      fc.property(pools, fc.nat(), (pool, seed) => {
        const random = seededRandom(seed);
        const used = new Set<string>();
        const drawn: string[] = [];
        while (drawn.length < pool.length * 3) {
          const { key, newRound } = draw(pool, used, drawn.at(-1), random)!;
          expect(key).not.toBe(drawn.at(-1));
          if (newRound) used.clear();
          used.add(key);
          drawn.push(key);
        }
        while (drawn.length > 0)
          expect(new Set(drawn.splice(0, pool.length))).toEqual(new Set(pool));
      }),
      { numRuns: 30 },
    );
  });

  it('lets the random source choose among the unused words', () => {
    const picks = [0, 1].map((n) => draw(['a', 'b', 'c'], new Set(['b']), 'b', () => n)?.key);
    expect(picks).toEqual(['a', 'c']);
  });

  it('repeats the only word there is', () => {
    expect(draw(['a'], new Set(['a']), 'a', () => 0)).toEqual({ key: 'a', newRound: true });
  });

  it('draws nothing from nothing, without asking for a number below 0', () => {
    expect(draw([], new Set(), undefined, randomInt)).toBeUndefined();
  });
});

describe('sampling', () => {
  it('makes every pair of positions as likely as any other', () => {
    const outcomes = [0, 1].flatMap((first) => [0, 1, 2].map((second) => [first, second]));

    const pairs = outcomes.map((rolls) => samplePositions(3, 2, (bound) => rolls.shift()! % bound));

    expect(
      pairs
        .map((pair) => pair.sort().join(''))
        .sort()
        .join(' '),
    ).toBe('01 01 02 02 12 12');
  });

  it('gives as many different positions as are asked for and exist', () => {
    fc.assert(
      fc.property(fc.nat(30), fc.nat(30), fc.nat(), (size, count, seed) => {
        const positions = samplePositions(size, count, seededRandom(seed));
        expect(positions.filter((at) => at < 0 || at >= size)).toEqual([]);
        expect(new Set(positions).size).toBe(Math.min(size, count));
      }),
    );
  });
});
