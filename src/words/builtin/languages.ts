// The built-in words of the languages other than English. Each file is read when it is first needed.
import { MIN_LETTERS } from '../../engine/language/letters.js';
import { searchKey } from '../../engine/language/search-key.js';
import { once } from '../../engine/once.js';
import { readAnswersByLength, readDataFile, splitLines } from './data-file.js';
import { unpackWords } from './packed-words.js';
import { WORD_LANGUAGES } from './word-languages.js';

export type WordLanguage = (typeof WORD_LANGUAGES)[number];

/** A key is a `Word`'s key in that language. */
export interface LanguageWords {
  /** The answers of a length, or of every length for 0, in lower case and with their accents. */
  answers(length: number): readonly string[];
  /** True if the word may be guessed. The dictionary has 3 to 12 letters, and every answer. */
  isWord(key: string): boolean;
  /** The keys of a length that may be guessed, or those of every length for 0, in order. */
  guesses(length: number): string[];
  /**
   * True for slurs, profanity and sexual terms, and for their inflections. Accents count only where
   * they make another word: Polish `gowno` is offensive, and Spanish `cono` is not.
   */
  isOffensive(key: string): boolean;
}

/** The data has ss for ß, while a server's own German list keeps ß in its keys. */
export function withoutSharpS(key: string): string {
  return key.replaceAll('ß', 'ss');
}

function createLanguageWords({ name }: WordLanguage): LanguageWords {
  const answers = once(() => readAnswersByLength(`${name}-answers.txt`));
  const guesses = once(() => unpackWords(readDataFile(`${name}-guesses.bin`)));
  const offensive = once(() => {
    const keys = splitLines(readDataFile(`${name}-offensive.txt`));
    return { keys: new Set(keys), unaccented: new Set(keys.map(searchKey)) };
  });
  const isWord = (key: string): boolean => guesses().has(withoutSharpS(key));
  return {
    answers: (length) => answers().get(length) ?? [],
    isWord,
    guesses(length) {
      const found: string[] = [];
      for (const key of guesses().all()) if (length === 0 || key.length === length) found.push(key);
      return found;
    },
    isOffensive(key) {
      const { keys, unaccented } = offensive();
      if (keys.has(withoutSharpS(key))) return true;
      // The dictionary cannot vouch for a word that is too short for a board.
      return key.length >= MIN_LETTERS && unaccented.has(searchKey(key)) && !isWord(key);
    },
  };
}

const WORDS = new Map<string, LanguageWords>(
  WORD_LANGUAGES.map((language) => [language.tag, createLanguageWords(language)]),
);

/** Returns undefined for English, and for a language that has no built-in words. */
export function languageWords(tag: string): LanguageWords | undefined {
  return WORDS.get(tag);
}
