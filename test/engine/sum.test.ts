import { expect, it } from 'vitest';
import { sum } from '../../src/engine/sum.js';

it.each([
  [[], 0],
  [[6, 4, -1], 9],
])('%j adds up to %i', (numbers, total) => expect(sum(numbers)).toBe(total));
