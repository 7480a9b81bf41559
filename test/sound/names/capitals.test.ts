import { describe, expect, it } from 'vitest';
import { capitaliseNames } from '../../../src/sound/names/capitals.js';

describe('capitaliseNames', () => {
  it.each([
    ['john', 'John'],
    ['charlie charlotte wright', 'Charlie Charlotte Wright'],
    ["tom's cat", "Tom's cat"],
    ['bill', 'bill'],
    ['tomato', 'tomato'],
    ['tomé', 'tomé'],
  ])('writes %s as %s', (text, written) => {
    expect(capitaliseNames(text)).toBe(written);
  });
});
