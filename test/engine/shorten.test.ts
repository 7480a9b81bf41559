import { expect, it } from 'vitest';
import { shorten } from '../../src/engine/shorten.js';

it.each(['', 'owl', 'crane'])('%j fits in five units, and is left whole', (text) => {
  expect(shorten(text, 5)).toBe(text);
});

it('counts the ellipsis in the limit', () => {
  expect(shorten('cranes', 5)).toBe('cran…');
});

it.each([
  [4, 'a🙂…'],
  [5, 'a🙂…'],
  [6, 'a🙂🙂…'],
])('never cuts an emoji in half, with a limit of %i', (limit, short) => {
  expect(shorten('a🙂🙂🙂', limit)).toBe(short);
});
