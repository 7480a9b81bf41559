// Reads the dictionaries and best first guesses that scripts/build/openings writes for reviews.
import { isBySound } from '../../engine/language/sounds.js';
import type { Rules } from '../../solver/lexicon.js';
import { readJsonFile } from './data-file.js';
import { languageWords } from './languages.js';

/** The built-in words of one length, as reviews use them. */
export interface Dictionary {
  /** Distinct words in their stored form: the answers, then other guesses, each commonest first. */
  readonly words: readonly string[];
  readonly answerCount: number;
  /** The indices of the answers and of the words that most players know, commonest first. */
  readonly familiar: readonly number[];
  /** The spellings that a review does not name. Of these, `words` has only answers. */
  readonly withheld: readonly string[];
}

export function dictionaryFile(length: number, language: string): string {
  return `review-${isBySound({ language }) ? 'sounds' : 'words'}-${length}.json`;
}

/** Any language of letters gets the English dictionary, as any list may accept its words. */
export function loadDictionary(length: number, language = 'en'): Dictionary {
  return readJsonFile(dictionaryFile(length, language)) as Dictionary;
}

/**
 * The words of another built-in language, or undefined. They are its answers alone: nobody has read
 * its other guesses, so a review must not name them.
 */
export function answersAsDictionary(length: number, language: string): Dictionary | undefined {
  const words = languageWords(language)?.answers(length);
  return words && { words, answerCount: words.length, familiar: [...words.keys()], withheld: [] };
}

export function rulesKey({ length, marking, hardMode }: Rules, language: string): string {
  return `${language} ${length} ${marking} ${hardMode ? 'hard' : 'normal'}`;
}

/** The stored advice for a first guess. Undefined for rare rules, which the build skips. */
export function builtInOpening(rules: Rules, language = 'en'): string | undefined {
  const openings = readJsonFile('review-openings.json') as Record<string, string | undefined>;
  return openings[rulesKey(rules, language)];
}
