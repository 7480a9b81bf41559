import { once } from '../../engine/once.js';
import { readAnswersByLength, readDataFile, splitLines } from './data-file.js';
import { type EnglishSounds, englishSounds } from './english-sounds.js';
import { searchSortedLines } from './sorted-lines.js';

/** The built-in words. Every word, given or returned, is in lower-case a to z. */
export interface English {
  /** The answers of a length from 3 to 12, or of every length for 0. */
  answers(length: number): readonly string[];
  /** True if the word may be guessed. The dictionary has 3 to 12 letters, and every answer. */
  isWord(word: string): boolean;
  /** Every word of a length that may be guessed, or of any length for 0, in order. */
  guesses(length: number): string[];
  /**
   * A meaning of at most 100 characters. An inflection gets that of its dictionary form. This alone
   * also takes a name with its capitals, and then gives only the name's own meaning.
   */
  define(word: string): string | undefined;
  /** True for slurs, profanity and sexual terms, and for their inflections. */
  isOffensive(word: string): boolean;
  readonly sounds: EnglishSounds;
}

/** A definition that starts with this names the word whose definition it shares. */
const SEE = '>';

const guesses = once(() => readDataFile('english-guesses.txt'));
const definitions = once(() => readDataFile('english-definitions.txt'));
const offensive = once(() => readDataFile('english-offensive.txt'));

const answersByLength = once(() => readAnswersByLength('english-answers.txt'));

export const english: English = {
  answers: (length) => answersByLength().get(length) ?? [],
  isWord: (word) => searchSortedLines(guesses(), word) !== undefined,
  guesses: (length) => splitLines(guesses()).filter((word) => !length || word.length === length),
  define: (word) => {
    const entry = searchSortedLines(definitions(), word);
    return entry?.startsWith(SEE)
      ? searchSortedLines(definitions(), entry.slice(SEE.length))
      : entry;
  },
  isOffensive: (word) => searchSortedLines(offensive(), word) !== undefined,
  sounds: englishSounds,
};
