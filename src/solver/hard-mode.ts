// Hard mode for the solver's numbered words. A legal guess repeats all that earlier clues showed,
// so the latest clue alone says what the next guess must hold.
import type { Lexicon } from './lexicon.js';
import type { Pattern } from './patterns.js';

const ANY_LETTER = -1;

export interface Requirements {
  /** The letter that must stay at each place, or `ANY_LETTER`. */
  readonly fixed: readonly number[];
  /** The letters that must be used, sorted. A letter that is needed twice is listed twice. */
  readonly used: readonly number[];
}

export function findRequirements(lexicon: Lexicon, guess: number, pattern: Pattern): Requirements {
  const { letters, length, marking } = lexicon;
  const fixed: number[] = [];
  const used: number[] = [];
  for (let place = 0, rest = pattern; place < length; place++, rest = Math.floor(rest / 3)) {
    const letter = letters[guess * length + place] ?? 0;
    fixed.push(rest % 3 === 2 ? letter : ANY_LETTER);
    if (rest % 3 > 0 && (marking === 'counted' || !used.includes(letter))) used.push(letter);
  }
  return { fixed, used: used.sort((a, b) => a - b) };
}

export function obeysHardMode(lexicon: Lexicon, word: number, required: Requirements): boolean {
  const { letters, length } = lexicon;
  const { fixed, used } = required;
  const start = word * length;
  for (let place = 0; place < length; place++) {
    if (fixed[place] !== ANY_LETTER && fixed[place] !== letters[start + place]) return false;
  }
  for (let n = 0, place = 0; n < used.length; n++, place++) {
    // A repeated letter is sought after the place where it was last found.
    if (used[n] !== used[n - 1]) place = 0;
    while (place < length && letters[start + place] !== used[n]) place++;
    if (place === length) return false;
  }
  return true;
}
