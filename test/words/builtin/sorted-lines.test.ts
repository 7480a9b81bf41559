import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { searchSortedLines } from '../../../src/words/builtin/sorted-lines.js';

describe('searchSortedLines', () => {
  const lines = Buffer.from('ant\nbee\tmakes honey\nbeef\ncafé\ta ‘coffee’ house\nzoo\tlast\n');

  it.each([
    ['ant', ''],
    ['bee', 'makes honey'],
    ['beef', ''],
    ['café', 'a ‘coffee’ house'],
    ['zoo', 'last'],
  ])('finds %s', (key, value) => {
    expect(searchSortedLines(lines, key)).toBe(value);
  });

  it.each(['', 'a', 'be', 'bees', 'zoos', 'last', 'ant\nbee', 'bee\tmakes honey'])(
    'does not find %j',
    (key) => {
      expect(searchSortedLines(lines, key)).toBeUndefined();
    },
  );

  it('finds nothing in an empty file', () => {
    expect(searchSortedLines(Buffer.alloc(0), 'ant')).toBeUndefined();
  });

  it('reads a last line that has no newline', () => {
    expect(searchSortedLines(Buffer.from('ant\nbee\tbuzz'), 'bee')).toBe('buzz');
  });

  it('agrees with a map', () => {
    const key = fc.stringMatching(/^[a-c]{1,4}$/);
    const entries = fc.array(fc.tuple(key, fc.stringMatching(/^[a-z ]{0,30}$/)));
    fc.assert(
      fc.property(entries, key, (pairs, other) => {
        const map = new Map(pairs);
        const sorted = [...map].map(([word, value]) => `${word}\t${value}\n`).sort();
        const file = Buffer.from(sorted.join(''));

        for (const word of [...map.keys(), other])
          expect(searchSortedLines(file, word)).toBe(map.get(word));
      }),
    );
  });
});
