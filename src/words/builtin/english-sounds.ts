// The words of the list `english-sounds`. Each file is read when it is first needed.
import { MAX_LETTERS, MIN_LETTERS, type Word } from '../../engine/language/letters.js';
import { parseSoundedWord, soundedWord, SOUNDS } from '../../engine/language/sounds.js';
import { once } from '../../engine/once.js';
import { readAnswersByLength, readDataFile, splitLines } from './data-file.js';
import { searchSortedLines } from './sorted-lines.js';

export interface EnglishSounds {
  /** The answers with this many sounds, or all of them for 0. Each is in its stored form. */
  answers(length: number): readonly string[];
  /** The ways to say a word or a name in lower-case a to z, the usual one first. It may be none. */
  pronounce(word: string): Word[];
  /** The words that can be said with this many sounds, or with any that fit a board for 0. */
  guesses(length: number): string[];
}

/** The file has one character for each sound: this code, plus the sound's index. */
const FIRST_CODE = 0x41;

export function packSounds(sounds: readonly string[]): string {
  return String.fromCharCode(...sounds.map((sound) => FIRST_CODE + SOUNDS.indexOf(sound)));
}

function unpackSounds(packed: string): string[] {
  return Array.from(packed, (character) => SOUNDS[character.charCodeAt(0) - FIRST_CODE] ?? '');
}

const pronunciations = once(() => readDataFile('english-sounds-guesses.txt'));

const answersByLength = once(() =>
  readAnswersByLength(
    'english-sounds-answers.txt',
    (answer) => parseSoundedWord(answer)?.letters.length ?? NaN,
  ),
);

function listGuesses(length: number): string[] {
  const [min, max] = length ? [length, length] : [MIN_LETTERS, MAX_LETTERS];
  return splitLines(pronunciations()).flatMap((line) => {
    const [word = '', ...ways] = line.split(/[\t ]/);
    return ways.some((packed) => packed.length >= min && packed.length <= max) ? [word] : [];
  });
}

export const englishSounds: EnglishSounds = {
  answers: (length) => answersByLength().get(length) ?? [],
  pronounce: (word) =>
    searchSortedLines(pronunciations(), word)
      ?.split(' ')
      .map((packed) => soundedWord(word, unpackSounds(packed))) ?? [],
  guesses: listGuesses,
};
