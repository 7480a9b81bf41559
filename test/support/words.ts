import fc from 'fast-check';
import { storedWord } from '../../src/engine/language/letters.js';
import type { Mark } from '../../src/engine/rules/marks.js';
import { BUILT_IN_LISTS } from '../../src/words/builtin/lists.js';

export const BUILT_IN_NAMES = BUILT_IN_LISTS.map(({ name }) => name);

export const word = (text: string, language = 'en') => storedWord(text, language);

const SQUARES = { correct: '🟩', misplaced: '🟨', absent: '⬛' };
export const squares = (marks: readonly Mark[]) => marks.map((mark) => SQUARES[mark]).join('');

/** Equally long words over so few letters that repeats are the rule. */
export const similarWords = (count: number) =>
  fc.integer({ min: 3, max: 8 }).chain((length) =>
    fc.array(
      fc
        .string({ unit: fc.constantFrom(...'abcd'), minLength: length, maxLength: length })
        .map((text) => word(text)),
      { minLength: count, maxLength: count },
    ),
  );

/** A small repeatable generator of whole numbers below a bound. */
export function seededRandom(seed = 1) {
  let state = seed;
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
