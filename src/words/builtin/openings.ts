// Reads the dictionaries and best first guesses that scripts/build/openings writes for reviews.
import { isBySound } from '../../engine/language/sounds.js';
import type { Rules } from '../../solver/lexicon.js';
import { readDataFile } from './data-file.js';

/** The inoffensive built-in words of one length. Each is in its stored form, in one part only. */
export interface Dictionary {
  readonly answers: readonly string[];
  readonly familiar: readonly string[];
  readonly obscure: readonly string[];
}

function read(file: string): unknown {
  return JSON.parse(readDataFile(file).toString());
}

/** Every language of letters shares the English dictionary, as any list may accept its words. */
export function dictionaryFile(length: number, language: string): string {
  return `review-${isBySound({ language }) ? 'sounds' : 'words'}-${length}.json`;
}

export function loadDictionary(length: number, language = 'en'): Dictionary {
  return read(dictionaryFile(length, language)) as Dictionary;
}

export function rulesKey({ length, marking, hardMode }: Rules, language: string): string {
  return `${language} ${length} ${marking} ${hardMode ? 'hard' : 'normal'}`;
}

/** The stored advice for a first guess. Undefined for rare rules, which the build skips. */
export function builtInOpening(rules: Rules, language = 'en'): string | undefined {
  const openings = read('review-openings.json') as Record<string, string | undefined>;
  return openings[rulesKey(rules, language)];
}
