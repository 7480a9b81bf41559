// Reads the dictionaries and best first guesses that scripts/build/openings writes for reviews.
import type { Rules } from '../../solver/lexicon.js';
import { readDataFile } from './data-file.js';

/** The inoffensive built-in words of one length. Each word is in only one of the three parts. */
export interface Dictionary {
  readonly answers: readonly string[];
  readonly familiar: readonly string[];
  readonly obscure: readonly string[];
}

function read(name: string): unknown {
  return JSON.parse(readDataFile(`review-${name}.json`).toString());
}

export function loadDictionary(length: number): Dictionary {
  return read(`words-${length}`) as Dictionary;
}

export function rulesKey({ length, marking, hardMode }: Rules): string {
  return `${length} ${marking} ${hardMode ? 'hard' : 'normal'}`;
}

/** The stored advice for a first guess. Undefined for rare rules, which the build skips. */
export function builtInOpening(rules: Rules): string | undefined {
  return (read('openings') as Record<string, string | undefined>)[rulesKey(rules)];
}
