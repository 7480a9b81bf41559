import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { markGuess } from '../../../src/engine/rules/marks.js';
import { similarWords, squares, word } from '../../support/words.js';

describe('marks', () => {
  it.each([
    ['crane', 'crane', '🟩🟩🟩🟩🟩', '🟩🟩🟩🟩🟩'],
    ['moist', 'crane', '⬛⬛⬛⬛⬛', '⬛⬛⬛⬛⬛'],
    ['heart', 'earth', '🟨🟨🟨🟨🟨', '🟨🟨🟨🟨🟨'],
    ['geese', 'those', '⬛⬛⬛🟩🟩', '⬛🟨🟨🟩🟩'],
    ['llama', 'plant', '⬛🟩🟩⬛⬛', '🟨🟩🟩⬛🟨'],
    ['otter', 'toast', '🟨🟨🟨⬛⬛', '🟨🟨🟨⬛⬛'],
    ['mamma', 'madam', '🟩🟩🟨⬛🟨', '🟩🟩🟨🟨🟨'],
    ['bread', 'eerie', '⬛🟨🟨⬛⬛', '⬛🟨🟨⬛⬛'],
    ['eel', 'lee', '🟨🟩🟨', '🟨🟩🟨'],
  ])('%s against %s is %s counted and %s lenient', (guess, answer, counted, lenient) => {
    const [typed, hidden] = [word(guess).letters, word(answer).letters];
    expect(squares(markGuess(typed, hidden, 'counted'))).toBe(counted);
    expect(squares(markGuess(typed, hidden, 'lenient'))).toBe(lenient);
  });

  it('counted: lights a letter as often as both words have it', () => {
    fc.assert(
      fc.property(similarWords(2), ([guess, answer]) => {
        const marks = markGuess(guess.letters, answer.letters, 'counted');
        for (const letter of 'abcd') {
          const count = (letters) => letters.filter((each) => each === letter).length;
          const lit = guess.letters.filter((_, place) => marks[place] !== 'absent');
          expect(count(lit)).toBe(Math.min(count(guess.letters), count(answer.letters)));
        }
      }),
    );
  });

  it('is correct exactly where the words agree, under both rules', () => {
    fc.assert(
      fc.property(similarWords(2), fc.constantFrom('counted', 'lenient'), ([a, b], marking) => {
        expect(markGuess(a.letters, b.letters, marking).map((mark) => mark === 'correct')).toEqual(
          a.letters.map((letter, place) => letter === b.letters[place]),
        );
      }),
    );
  });
});
