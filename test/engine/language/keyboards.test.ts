import { expect, it } from 'vitest';
import {
  languageAlphabet,
  LANGUAGES_WITH_ALPHABETS,
} from '../../../src/engine/language/alphabets.js';
import { keyRows } from '../../../src/engine/language/keyboards.js';

const rowsOf = (keys: Iterable<string>, language: string) =>
  keyRows([...keys], language)
    .map((row) => row.join(''))
    .join(' ');

it.each([
  ['en', 'qwertyuiop asdfghjkl zxcvbnm'],
  ['es', 'qwertyuiop asdfghjklñ zxcvbnm'],
  ['pt', 'qwertyuiop asdfghjkl zxcvbnm'],
  ['fr', 'azertyuiop qsdfghjklm wxcvbn'],
  ['de', 'qwertzuiopü asdfghjklöä yxcvbnmß'],
  ['it', 'qwertyuiop asdfghjkl zxcvbnm'],
  ['nl', 'qwertyuiop asdfghjkl zxcvbnm'],
  ['pl', 'wertyuiop asdfghjkl zcbnm ąćęłńóśźż'],
  ['tr', 'ertyuıopğü asdfghjklşi zcvbnmöç'],
  ['ru', 'йцукенгшщзхъ фывапролджэ ячсмитьбю'],
  ['uk', 'йцукенгшщзхї фівапролджє ячсмитьбюґ'],
  ['be', 'йцукенгшўзх фывапролджэ ячсмітьбюё'],
  ['sv', 'qwertyuiopå asdfghjklöä zxcvbnm'],
  ['nb', 'qwertyuiopå asdfghjkløæ zxcvbnm'],
  ['da', 'qwertyuiopå asdfghjklæø zxcvbnm'],
  ['sl', 'ertzuiopš asdfghjklčž cvbnm'],
  ['el', 'ερτυθιοπ ασδφγηξκλ ζχψωβνμ'],
])('the alphabet of %s is laid out as %s', (language, rows) => {
  expect(rowsOf(languageAlphabet(language), language)).toBe(rows);
});

it('every alphabet has each of its keys once', () => {
  for (const language of LANGUAGES_WITH_ALPHABETS) {
    const keys = languageAlphabet(language);
    expect(keyRows(keys, language).flat().sort(), language).toEqual(keys.toSorted());
  }
});

it.each([
  ['in their own places', 'tr', 'wx', 'wertyuıopğü asdfghjklşi zxcvbnmöç'],
  ['on the last row', 'en', 'þð', 'qwertyuiop asdfghjkl zxcvbnmþð'],
  ['on the last row until it is full', 'en', 'þðæ', 'qwertyuiop asdfghjkl zxcvbnmþðæ'],
  ['in a row of their own', 'en', 'домик', 'qwertyuiop asdfghjkl zxcvbnm домик'],
])("a list's other letters go %s", (_, language, others, rows) => {
  expect(rowsOf([...languageAlphabet(language), ...others], language)).toBe(rows);
});

it.each([
  ['a language with no layout', 'lt', 'aąbcčdeęėfgh', 'aąbcčd eęėfgh'],
  ['another script', 'en', 'абвгдежзийкл', 'абвгде жзийкл'],
  ['a few letters of the layout', 'en', 'crane', 'crane'],
  ['two thirds of the layout', 'es', 'abcdefghijklmnopqr', 'abcdefghi jklmnopqr'],
])('the keys of %s keep their order, in even rows', (_, language, keys, rows) => {
  expect(rowsOf(keys, language)).toBe(rows);
});
