// The lists that come with Wordz. A channel names one by its id, as it does a server's own.
import { languageAlphabet } from '../../engine/language/alphabets.js';
import {
  LETTER_RULES,
  type LetterRules,
  SHARP_S_AS_SS,
  storedWord,
} from '../../engine/language/letters.js';
import { searchKey } from '../../engine/language/search-key.js';
import { ENGLISH_SOUNDS, plainWord, SOUNDS } from '../../engine/language/sounds.js';
import type { BuiltInWords } from './dictionaries.js';
import type { WordLanguage } from './languages.js';
import { WORD_LANGUAGES } from './word-languages.js';

export const BUILT_IN_PREFIX = 'builtin:';

export interface BuiltInList {
  /** It holds a colon, so it cannot clash with the id of a server's list. */
  readonly id: string;
  readonly name: string;
  /** What the speakers of its language call it. These work wherever `name` does. */
  readonly nativeNames: readonly string[];
  readonly language: string;
  readonly letterRules: LetterRules;
  /** The length of its answers in a channel whose admin has given none. */
  readonly length: number;
  /** The lengths that it has answers of, if it lacks some that a board can have. */
  readonly lengths?: { readonly min: number; readonly max: number };
  /** The tiles to offer on the keyboard, in order. */
  readonly alphabet: readonly string[];
  /** The answers of one length, or of every length for 0, each as a puzzle stores it. */
  answers(words: BuiltInWords, length: number): readonly string[];
  /** The key of an answer's spelling. */
  keyOf(answer: string): string;
  /** The key of every spelling that may be guessed at one length, or at any for 0. */
  guesses(words: BuiltInWords, length: number): readonly string[];
}

export const DEFAULT_LIST: BuiltInList = {
  id: 'builtin:english',
  name: 'english',
  nativeNames: [],
  language: 'en',
  letterRules: LETTER_RULES,
  length: 5,
  alphabet: languageAlphabet('en'),
  answers: ({ english }, length) => english.answers(length),
  keyOf: plainWord,
  guesses: ({ english }, length) => english.guesses(length),
};

const SOUNDS_LIST: BuiltInList = {
  ...DEFAULT_LIST,
  id: 'builtin:english-sounds',
  name: 'english-sounds',
  language: ENGLISH_SOUNDS,
  alphabet: SOUNDS,
  answers: ({ english }, length) => english.sounds.answers(length),
  guesses: ({ english }, length) => english.sounds.guesses(length),
};

const NATIVE_NAMES: Record<WordLanguage['tag'], readonly string[]> = {
  es: ['español', 'castellano'],
  pt: ['português'],
  fr: ['français'],
  de: ['deutsch'],
  it: ['italiano'],
  nl: ['nederlands'],
  pl: ['polski'],
  tr: ['türkçe'],
  ru: ['русский'],
};

/** The lengths of the answers in the languages other than English. */
export const LANGUAGE_LENGTHS = { min: 4, max: 7 };

function languageList({ tag, name }: WordLanguage): BuiltInList {
  const letterRules = tag === 'de' ? SHARP_S_AS_SS : LETTER_RULES;
  // A draw needs the key of every answer, and words with accents are slow to parse.
  const keys = new Map<string, string>();
  return {
    id: BUILT_IN_PREFIX + name,
    name,
    nativeNames: NATIVE_NAMES[tag],
    language: tag,
    letterRules,
    length: 5,
    lengths: LANGUAGE_LENGTHS,
    alphabet: languageAlphabet(tag).filter((letter) => letter !== 'ß'),
    answers: (words, length) => words.languageWords(tag)?.answers(length) ?? [],
    keyOf(answer) {
      const key = keys.get(answer) ?? storedWord(answer, tag, letterRules).key;
      keys.set(answer, key);
      return key;
    },
    guesses: (words, length) => words.languageWords(tag)?.guesses(length) ?? [],
  };
}

export const BUILT_IN_LISTS: readonly BuiltInList[] = [
  DEFAULT_LIST,
  SOUNDS_LIST,
  ...WORD_LANGUAGES.map(languageList),
];

/** Returns undefined for the id of a server's own list. */
export function findBuiltInList(listId: string): BuiltInList | undefined {
  return BUILT_IN_LISTS.find(({ id }) => id === listId);
}

/** The list for a language or one of Discord's locales, such as `de` or `pt-BR`, if there is one. */
export function builtInListFor(tag: string): BuiltInList | undefined {
  const withTag = (wanted: string | undefined): BuiltInList | undefined =>
    BUILT_IN_LISTS.find(({ language }) => language === wanted);
  return withTag(tag) ?? withTag(tag.split('-')[0]);
}

/** Finds a list by any of its names, with or without `builtin:`. Case and accents are ignored. */
export function builtInListNamed(typed: string): BuiltInList | undefined {
  const key = searchKey(typed);
  const wanted = key.startsWith(BUILT_IN_PREFIX) ? key.slice(BUILT_IN_PREFIX.length).trim() : key;
  return BUILT_IN_LISTS.find(({ name, nativeNames }) =>
    [name, ...nativeNames].map(searchKey).includes(wanted),
  );
}

/** False if the list has no answers of this length. Length 0 stands for any. */
export function offersLength({ lengths }: BuiltInList, length: number): boolean {
  return !lengths || length === 0 || (length >= lengths.min && length <= lengths.max);
}
