// Reads what scripts/openings writes for reviews.
import { readFileSync } from 'node:fs';
import type { Rules } from '../../solver/lexicon.js';
import { dataFile } from './data-file.js';

/** The built-in words of one length, none of them offensive, and each in one part only. */
export interface Dictionary {
  readonly answers: readonly string[];
  readonly familiar: readonly string[];
  readonly obscure: readonly string[];
}

function read(name: string): unknown {
  return JSON.parse(readFileSync(dataFile(`review-${name}.json`), 'utf8'));
}

export function loadDictionary(length: number): Dictionary {
  return read(`words-${length}`) as Dictionary;
}

export function rulesKey({ length, marking, hardMode }: Rules): string {
  return `${length} ${marking} ${hardMode ? 'hard' : 'normal'}`;
}

/** Undefined for rules too rare to have been worked out in the build. */
export function builtInOpening(rules: Rules): string | undefined {
  return (read('openings') as Record<string, string | undefined>)[rulesKey(rules)];
}
