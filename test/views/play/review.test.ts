import { expect, it } from 'vitest';
import { exampleBoard } from '../../../scripts/pictures/examples.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { reviewReply } from '../../../src/views/play/review.js';
import { read } from '../../support/player.js';

it('a review rates each guess and the whole game, and says how the solver does', () => {
  const turns = [
    { before: 1234, after: 40, left: [], skill: 91, luck: 35, best: 'slate' },
    { before: 40, after: 1, left: [], skill: 99, luck: 97, best: 'those' },
  ];
  const review = { turns, skill: 95, luck: 66, solution: ['slate', 'chose', 'those'] };
  const board = exampleBoard('those', 'crane those');
  const { text } = read(
    reviewReply(createTranslator(), { kind: 'review', board, review }).message,
    'private',
  );
  expect(text).toMatch(/CRANE\nSkill 91.*Luck 35.*1,234 → 40.*\n.*SLATE/);
  expect(text).toMatch(/THOSE\n.*solved\n.*can do no better/);
  expect(text).toMatch(/skill 95, luck 66[^]*3: SLATE, CHOSE, THOSE/);
});

it('agrees with a guess that differs from its own only in an accent', () => {
  const turns = [{ before: 1, after: 1, left: [], skill: 99, luck: 50, best: 'thosé' }];
  const review = { turns, skill: 99, luck: 50, solution: ['thosé'] };
  const board = exampleBoard('those', 'those');
  const { message } = reviewReply(createTranslator(), { kind: 'review', board, review });
  expect(read(message, 'private').text).toContain(createTranslator()('review.none-better'));
});
