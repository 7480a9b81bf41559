import { describe, expect, it } from 'vitest';
import { shownWord, storedSpelling, storedWord } from '../../../src/engine/language/letters.js';
import {
  ENGLISH_SOUNDS,
  parseSoundedWord,
  plainWord,
  soundedWord,
  SOUNDS,
  spellingLanguage,
  storedKey,
  toStoredText,
  VOWEL_SOUNDS,
} from '../../../src/engine/language/sounds.js';
import { word } from '../../support/words.js';

const KNIGHT = soundedWord('knight', ['n', 'eye', 't']);

describe('a word by sound', () => {
  it('matches one that sounds the same, but not one whose sounds only join up the same', () => {
    expect(soundedWord('night', ['n', 'eye', 't']).key).toBe(KNIGHT.key);
    expect(soundedWord('pothole', ['t', 'h']).key).not.toBe(soundedWord('the', ['th']).key);
  });

  it('is stored with its sounds', () => {
    expect(toStoredText(KNIGHT, ENGLISH_SOUNDS)).toBe('knight/n·eye·t');
  });

  it('is read from a stored puzzle with a tile for each sound', () => {
    expect(storedWord('knight/n·eye·t', 'en-x-sounds')).toEqual({
      text: 'knight',
      letters: ['n', 'eye', 't'],
      written: ['n', 'eye', 't'],
      key: 'n·eye·t',
    });
    expect(storedKey('knight/n·eye·t')).toBe('n·eye·t');
  });

  it.each(['knight', 'knight/', '/n·eye·t'])('cannot be read from %j, which is half', (stored) => {
    expect(parseSoundedWord(stored)).toBeUndefined();
  });

  it('is typed and shown in English letters', () => {
    expect(spellingLanguage(ENGLISH_SOUNDS)).toBe('en');
    expect(plainWord('knight/n·eye·t')).toBe('knight');
    expect(storedSpelling('Café/k·a·f·ay', ENGLISH_SOUNDS).letters).toEqual(['c', 'a', 'f', 'e']);
    expect(shownWord(KNIGHT, ENGLISH_SOUNDS)).toBe('KNIGHT');
  });
});

it('a word of letters is stored as typed, and spelled and shown by its own language', () => {
  expect(toStoredText(word('İncir', 'tr'), 'tr')).toBe('İncir');
  expect(plainWord('İncir')).toBe('İncir');
  expect(storedSpelling('IŞIK', 'tr').key).toBe('ışık');
  expect(shownWord(word('incir', 'tr'), 'tr')).toBe('İNCİR');
});

it('the keyboard of sounds has the vowels first, and then the consonants', () => {
  const vowels = SOUNDS.filter((sound) => /^[aeiou]/.test(sound));
  const consonants = SOUNDS.filter((sound) => /^[^aeiou][gh]?$/.test(sound));

  expect(SOUNDS).toEqual(expect.arrayContaining([...KNIGHT.letters]));
  expect(VOWEL_SOUNDS).toEqual(vowels);
  expect(SOUNDS).toEqual([...vowels, ...consonants]);
});
