import { expect, it, vi } from 'vitest';
import { once } from '../../src/engine/once.js';

it('makes a value only when it is wanted, and then keeps it', () => {
  const make = vi.fn(() => ({}));
  const value = once(make);
  expect(make).not.toHaveBeenCalled();
  expect(value()).toBe(value());
});
