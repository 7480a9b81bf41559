import { expect, it } from 'vitest';
import { newId } from '../../../src/app/core/app.js';

it('ids have one length, and sort by time whatever their random part', () => {
  const ids = [
    newId({ now: 35, random: (bound) => bound - 1 }),
    newId({ now: 36, random: () => 0 }),
    newId({ now: Date.parse('2100-01-01'), random: () => 0 }),
  ];
  expect(ids.toSorted()).toEqual(ids);
  expect(ids.map(({ length }) => length)).toEqual([18, 18, 18]);
});
