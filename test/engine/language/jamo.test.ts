import { describe, expect, it } from 'vitest';
import { isJamo, jamoSpellings } from '../../../src/engine/language/jamo.js';

it.each([
  ['ㄱ', true],
  ['ㅎㅏㄴ', true],
  ['한', false],
  ['한ㄱ', false],
  ['ㄱ한', false],
  ['han', false],
  ['', false],
])('%j is written wholly in jamo: %s', (text, expected) => expect(isJamo(text)).toBe(expected));

describe('a text in jamo', () => {
  it.each([
    ['가', 'ㄱㅏ'],
    ['힣', 'ㅎㅣㅎ'],
    ['한국어', 'ㅎㅏㄴㄱㅜㄱㅇㅓ'],
    ['한글'.normalize('NFD'), 'ㅎㅏㄴㄱㅡㄹ'],
    ['ㅎ하 a', 'ㅎㅎㅏ a'],
  ])('has one spelling if it has no compound, as %s', (text, spelling) => {
    expect(jamoSpellings(text)).toEqual([spelling]);
  });

  it.each([
    ['과', ['ㄱㅗㅏ', 'ㄱㅘ']],
    ['닭', ['ㄷㅏㄹㄱ', 'ㄷㅏㄺ']],
    ['꿈', ['ㄱㄱㅜㅁ', 'ㄲㅜㅁ']],
    ['개', ['ㄱㅏㅣ', 'ㄱㅐ']],
    // The ㅐ inside ㅙ is a compound too.
    ['왜', ['ㅇㅗㅏㅣ', 'ㅇㅗㅐ', 'ㅇㅙ']],
    // Compounds of one kind are split together.
    ['쭈꾸', ['ㅈㅈㅜㄱㄱㅜ', 'ㅉㅜㄲㅜ']],
    ['깨', ['ㄱㄱㅏㅣ', 'ㄱㄱㅐ', 'ㄲㅏㅣ', 'ㄲㅐ']],
  ])('has each way to split the compounds of %s, the most split first', (text, spellings) => {
    expect(jamoSpellings(text)).toEqual(spellings);
  });

  it.each([
    ['ㄱㅏ', 'ㄱㄱㅏㅣ'],
    ['ㄱㅆ', 'ㄲㅏㅣ'],
    ['ㄱㅔ', 'ㄱㄱㅐ'],
    ['ㅆㅔ', 'ㄲㅐ'],
  ])('keeps only the kinds of compound that are among the letters %s', (letters, spelling) => {
    expect(jamoSpellings('깨', Array.from(letters))).toEqual([spelling]);
  });
});
