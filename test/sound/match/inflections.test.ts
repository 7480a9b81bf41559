import { expect, it } from 'vitest';
import { ownFormsLast } from '../../../src/sound/match/inflections.js';
import { entry, wordsOf } from '../words.js';

it('the forms of a word go last in a list, and the rest keep their order', () => {
  const found = ['walks', 'wok', 'walked', 'talk'].map((word, id) => ({
    entry: entry(word, { id }),
  }));

  expect(wordsOf(ownFormsLast(found, entry('walk', { id: 9 })))).toEqual([
    'wok',
    'talk',
    'walks',
    'walked',
  ]);
});
