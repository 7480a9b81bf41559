import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hardModeBreach } from '../../../src/engine/hard-mode.js';
import { type Clue, markGuess } from '../../../src/engine/marks.js';
import { anyRules, distinctWords, setUp } from './lists.js';

const DIGITS = { absent: 0, misplaced: 1, correct: 2 };

it('marks as the game does, at every length', () => {
  const lists = fc.integer({ min: 3, max: 12 }).chain((n) => distinctWords('abcde', n, 2, 8));
  fc.assert(
    fc.property(lists, anyRules, (words, rules) => {
      const { marker, start } = setUp(words, words.length, rules);
      for (const [index, guess] of words.entries()) {
        const expected = words.map((answer) =>
          markGuess([...guess], [...answer], rules.marking).reduceRight(
            (sum, mark) => sum * 3 + DIGITS[mark],
            0,
          ),
        );
        expect([...marker.mark(index, start.candidates)]).toEqual(expected);
      }
    }),
  );
});

it('allows in hard mode exactly what the game does, turn after turn', () => {
  fc.assert(
    fc.property(distinctWords('abcd', 4, 20, 60), anyRules, (words, { marking }) => {
      let position = setUp(words, words.length, { marking, hardMode: true }).start;
      const clues: Clue[] = [];
      for (let turn = 1; turn <= 3; turn++) {
        const guess = position.allowed.at(-turn) ?? 0;
        const letters = [...words[guess]!];
        clues.push({ letters, marks: markGuess(letters, [...words[0]!], marking) });
        position = position.after(guess, 0);

        expect([...position.allowed].map((word) => words[word])).toEqual(
          words.filter((word) => !hardModeBreach([...word], clues, marking)),
        );
      }
    }),
  );
});
