// The solver's form of a word list: a word is an index, and its letters are small numbers.
import type { Marking } from '../engine/rules/marks.js';

export interface Rules {
  readonly length: number;
  readonly marking: Marking;
  readonly hardMode: boolean;
}

export interface Lexicon extends Rules {
  /** All words' letters, end to end. Those of word `w` start at `w * length`. */
  readonly letters: Int32Array;
  readonly alphabetSize: number;
  /** The words before this index may be the answer. */
  readonly answerCount: number;
  /** The solver may play the words before this index, and prefers the earlier in a tie. */
  readonly guessCount: number;
}

/** `words` must be distinct: answers, other legal guesses, then any that only a player made. */
export function encodeWords(
  words: Iterable<readonly string[]>,
  counts: { readonly answers: number; readonly guesses: number; readonly words: number },
  { length, marking, hardMode }: Rules,
): Lexicon {
  const alphabet = new Map<string, number>();
  const letters = new Int32Array(counts.words * length);
  let next = 0;
  for (const word of words) {
    for (const letter of word) {
      if (!alphabet.has(letter)) alphabet.set(letter, alphabet.size);
      letters[next++] = alphabet.get(letter) ?? 0;
    }
  }
  return {
    length,
    marking,
    hardMode,
    letters,
    alphabetSize: alphabet.size,
    answerCount: counts.answers,
    guessCount: counts.guesses,
  };
}

export function wordRange(count: number): Int32Array {
  return new Int32Array(count).map((_, word) => word);
}

/** Picks at most `count` words from all through a list. The golden ratio makes the steps uneven. */
export function sampleEvenly(words: Int32Array, count: number): Int32Array {
  if (words.length <= count) return words;
  const step = words.length / count;
  return new Int32Array(count).map((_, n) => {
    const [from, to] = [Math.floor(n * step), Math.floor((n + 1) * step)];
    return words[from + Math.floor(((n * 0.618034) % 1) * (to - from))] ?? 0;
  });
}
