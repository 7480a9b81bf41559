import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Shortlist } from '../../../src/sound/match/shortlist.js';

function offered(size, costs) {
  const list = new Shortlist(size, 10);
  costs.forEach((cost, item) => cost < list.limit && list.add(item, cost));
  return list;
}

describe('a shortlist', () => {
  it('keeps what a stable sort would put first', () => {
    const cost = fc.nat(19).map((halves) => halves / 2);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 5 }), fc.array(cost), (size, costs) => {
        const sorted = [...costs.keys()].sort((a, b) => costs[a] - costs[b]);

        expect(offered(size, costs).items()).toEqual(sorted.slice(0, size));
      }),
      { numRuns: 30, endOnFailure: true },
    );
  });

  it('keeps its limit while it has room', () => {
    expect(offered(3, [5, 1]).limit).toBe(10);
  });

  it('lowers its limit to just above the dearest item kept, once it has had to drop one', () => {
    const { limit } = offered(2, [5, 1, 3]);

    expect(limit).toBeGreaterThan(3);
    expect(limit).toBeLessThan(3.5);
  });
});
