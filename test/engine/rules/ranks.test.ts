import { expect, it } from 'vitest';
import { rank } from '../../../src/engine/rules/ranks.js';

it('ties share a rank, and are listed the same way whatever order they came in', () => {
  const scores = [3, 9, 5, 9, 5].map((points, index) => ({ userId: 'abcde'[index], points }));
  for (const given of [scores, scores.toReversed()]) {
    const ranked = rank(given).map((each) => `${each.rank}${each.userId}`);
    expect(ranked.join(' ')).toBe('1b 1d 3c 3e 5a');
  }
});
