import fc from 'fast-check';
import { encode, type Rules } from '../../../src/engine/solver/lexicon.js';
import { Marker } from '../../../src/engine/solver/marker.js';
import { Position } from '../../../src/engine/solver/position.js';
import { Table } from '../../../src/engine/solver/table.js';
import { MARKINGS } from '../../../src/engine/marks.js';

export const anyRules = fc.record({
  marking: fc.constantFrom(...MARKINGS),
  hardMode: fc.boolean(),
});

export const distinctWords = (letters: string, length: number, min: number, max: number) =>
  fc.uniqueArray(
    fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length }),
    { minLength: min, maxLength: max, size: 'max' },
  );

/** The first `answers` words may be the answer, and all may be guessed. */
export function setUp(words: string[], answers: number, rules: Omit<Rules, 'length'>) {
  const spellings = words.map((word) => [...word]);
  const counts = { answers, guesses: words.length, words: words.length };
  const marker = new Marker(encode(spellings, counts, { ...rules, length: words[0]!.length }));
  const start = Position.start(marker);
  const table = new Table(marker);
  table.load(start.candidates);
  return { marker, start, table };
}
