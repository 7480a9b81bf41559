// Looks a word up in whichever built-in language is in play.
import { spellingLanguage } from '../../engine/language/sounds.js';
import { english, type English } from './english.js';
import { languageWords, type LanguageWords } from './languages.js';

/** The words that come with Wordz. No file is read until its words are asked for. */
export interface BuiltInWords {
  readonly english: English;
  readonly languageWords: (tag: string) => LanguageWords | undefined;
}

export const BUILT_IN_WORDS: BuiltInWords = { english, languageWords };

/** The words of a puzzle's or a list's language. Undefined if Wordz has none. */
export function wordsOf(words: BuiltInWords, language: string): LanguageWords | undefined {
  return spellingLanguage(language) === 'en' ? words.english : words.languageWords(language);
}

/**
 * True if the language in play finds the word offensive. English profanity counts in every language,
 * unless it is a harmless word there, such as French `retard`. `inEnglish` is the word in a to z.
 */
export function isOffensiveKey(
  words: BuiltInWords,
  language: string,
  key: string,
  inEnglish = key,
): boolean {
  const own = words.languageWords(language);
  if (own?.isOffensive(key)) return true;
  return words.english.isOffensive(inEnglish) && !own?.isWord(key);
}
