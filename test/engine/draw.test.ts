import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, samplePositions } from '../../src/engine/draw.js';
import { seededRandom } from '../support/words.js';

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
    );
  });

  it('lets the random source choose among the unused words', () => {
    const picks = [0, 1].map((n) => draw(['a', 'b', 'c'], new Set(['b']), 'b', () => n)?.key);
    expect(picks).toEqual(['a', 'c']);
  });

  it('repeats the only word there is', () => {
    expect(draw(['a'], new Set(['a']), 'a', () => 0)).toEqual({ key: 'a', newRound: true });
  });

  it('draws nothing from nothing', () => {
    expect(draw([], new Set(), undefined, () => 0)).toBeUndefined();
  });
});

describe('sampling', () => {
  it('gives as many different positions as are asked for and exist', () => {
    fc.assert(
      fc.property(fc.nat(30), fc.nat(30), fc.nat(), (size, count, seed) => {
        const positions = samplePositions(size, count, seededRandom(seed));
        expect(new Set(positions.filter((at) => at >= 0 && at < size)).size).toBe(
          Math.min(size, count),
        );
      }),
    );
  });
});
