import { expect, it } from 'vitest';
import { ENGLISH_SOUNDS } from '../../../src/engine/language/sounds.js';
import { createKeySplitter } from '../../../src/engine/language/split-key.js';
import { word } from '../../support/words.js';

it.each([
  ['de', 'Größe', 'g r ö ß e'],
  ['yo', 'ẹ\u0301ja', 'ẹ\u0301 j a'],
  ['hi', 'क्षत्रिय', 'क्ष त्रि य'],
  ['hi', 'हिन्दी', 'हि न्दी'],
  ['hi', 'हिंदी', 'हिं दी'],
  // A virama joins a consonant even over another mark, but never joins a vowel.
  ['hi', 'क्\u0951षा', 'क्\u0951षा'],
  ['hi', 'क्अ', 'क् अ'],
  ['bn', 'বন্ধু', 'ব ন্ধু'],
  ['ml', 'ൎകല', 'ൎക ല'],
  ['ta', 'தமிழ்நாடு', 'த மி ழ் நா டு'],
  ['th', 'น้ำตาล', 'น้ำ ต า ล'],
  ['th', 'ทำนา', 'ทำ น า'],
  ['my', 'ကားလေး', 'ကား လေး'],
  ['ko', '한국어', '한 국 어'],
  ['ko', '\u1112\u119E\u11AB글', '\u1112\u119E\u11AB 글'],
  ['ko', '\u1100가나', '\u1100가 나'],
])('in %s, the key of %s splits as the game spells it', (language, text, spelled) => {
  const { key, letters } = word(text, language);

  expect(createKeySplitter(language)(key)).toEqual(spelled.split(' '));
  expect(letters).toEqual(spelled.split(' '));
});

it('splits keys alike when they share letters', () => {
  expect(['काका', 'काम', 'काका'].map(createKeySplitter('hi'))).toEqual([
    ['का', 'का'],
    ['का', 'म'],
    ['का', 'का'],
  ]);
});

it('keeps a character that is no letter', () => {
  expect(createKeySplitter('hi')('का2')).toEqual(['का', '2']);
});

it('splits the key of a word by sound into its sounds', () => {
  expect(createKeySplitter(ENGLISH_SOUNDS)('n·eye·t')).toEqual(['n', 'eye', 't']);
});
