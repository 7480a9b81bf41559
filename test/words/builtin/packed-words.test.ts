import { describe, expect, it } from 'vitest';
import { packWords, unpackWords } from '../../../src/words/builtin/packed-words.js';

describe('packed words', () => {
  const all = Array.from({ length: 5000 }, (_, n) => `ż${n.toString(36)}`).sort();
  const packed = unpackWords(packWords(all));

  it('come back whole and in order', () => {
    expect([...packed.all()]).toEqual(all);
  });

  it('are found at the edges of each block', () => {
    const edges = [0, 1, 2047, 2048, 4095, 4096, 4999].map((index) => all[index]!);
    expect(edges.filter((word) => packed.has(word))).toEqual(edges);
  });

  it.each(['', 'a', 'ż', 'ż00', 'żzzz', 'я'])('do not include "%s"', (word) => {
    expect(packed.has(word)).toBe(false);
  });
});
