import { readFileSync } from 'node:fs';
import { once } from '../../engine/once.js';
import { dataFile } from './data-file.js';
import { searchSortedLines } from './sorted-lines.js';

/** The built-in words. Every word, given or returned, is in lower-case a to z. */
export interface English {
  /** The answers of a length from 3 to 12, or of every length for 0. */
  answers(length: number): readonly string[];
  /** True if the word may be guessed. The dictionary has 3 to 12 letters, and every answer. */
  isWord(word: string): boolean;
  /** A meaning of at most 100 characters. An inflection gets that of its dictionary form. */
  define(word: string): string | undefined;
  /** True for slurs, profanity and sexual terms, and for their inflections. */
  isOffensive(word: string): boolean;
}

/** A definition that starts with this names the word whose definition it shares. */
const SEE = '>';

function read(name: string): Buffer {
  return readFileSync(dataFile(`english-${name}.txt`));
}

function readLines(name: string): string[] {
  return read(name).toString().trimEnd().split('\n');
}

const guesses = once(() => read('guesses'));
const definitions = once(() => read('definitions'));
const offensive = once(() => read('offensive'));

const answersByLength = once(() => {
  const all = readLines('answers');
  const byLength = new Map([[0, all]]);
  for (const word of all) {
    const words = byLength.get(word.length) ?? [];
    words.push(word);
    byLength.set(word.length, words);
  }
  return byLength;
});

export const english: English = {
  answers: (length) => answersByLength().get(length) ?? [],
  isWord: (word) => searchSortedLines(guesses(), word) !== undefined,
  define: (word) => {
    const entry = searchSortedLines(definitions(), word);
    return entry?.startsWith(SEE)
      ? searchSortedLines(definitions(), entry.slice(SEE.length))
      : entry;
  },
  isOffensive: (word) => searchSortedLines(offensive(), word) !== undefined,
};
