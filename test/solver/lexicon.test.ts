import { describe, expect, it } from 'vitest';
import { sampleEvenly, wordRange } from '../../src/solver/lexicon.js';

describe('a sample of words', () => {
  it('is all of them if they are few', () => {
    expect([...sampleEvenly(wordRange(3), 5)]).toEqual([0, 1, 2]);
  });

  it('has one from each stretch of the list', () => {
    const stretches = sampleEvenly(wordRange(200), 20).map((word) => Math.floor(word / 10));
    expect(stretches).toEqual(wordRange(20));
  });

  it('does not fall into step with a list that repeats a pattern', () => {
    const placesInStretch = sampleEvenly(wordRange(200), 20).map((word) => word % 10);
    expect(new Set(placesInStretch).size).toBe(10);
  });
});
