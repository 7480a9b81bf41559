// Chooses the words that a review may use, from a built-in list or a server's, and puts them in order.
import type { Word } from '../../engine/language/letters.js';
import { isBySound, plainWord, storedKey } from '../../engine/language/sounds.js';
import type { Dictionary } from '../builtin/openings.js';
import { type Accept, type Page, unpackEntries } from '../entries.js';

export interface WordSource {
  readonly pages: readonly Page[];
  readonly accept: Accept;
}

export interface Vocabulary {
  /** Distinct keys: the answers, then the other guesses, commonest first. */
  readonly keys: readonly string[];
  /** How each word is written. */
  readonly texts: readonly string[];
  readonly answerCount: number;
  /** The indices of the answers and of the words that most players know, commonest first. */
  readonly familiar: readonly number[];
  /** The spellings that are not to be named. */
  readonly withheld: readonly string[];
}

/** Adds a game's answer to the answers, if they lack it. */
function includeAnswer(vocabulary: Vocabulary, { key, text }: Word): Vocabulary {
  const { keys, texts, answerCount, familiar, withheld } = vocabulary;
  const found = keys.indexOf(key);
  if (found >= 0 && found < answerCount) return vocabulary;
  const from = found < 0 ? keys.length : found;
  const move = (all: readonly string[], word: string): string[] =>
    all.toSpliced(from, 1).toSpliced(answerCount, 0, word);
  const moved = familiar.map((word) => {
    if (word === from) return answerCount;
    return word >= answerCount && word < from ? word + 1 : word;
  });
  return {
    keys: move(keys, key),
    texts: move(texts, text),
    answerCount: answerCount + 1,
    familiar: familiar.includes(from) ? moved : [...moved, answerCount],
    withheld,
  };
}

/** The dictionary's words are in order already. `read` parses one that is not its own key. */
export function builtInVocabulary(
  { words, ...rest }: Dictionary,
  language: string,
  answer: Word | undefined,
  read: (stored: string) => Word,
): Vocabulary {
  const vocabulary = isBySound({ language })
    ? { ...rest, keys: words.map(storedKey), texts: words.map(plainWord) }
    : {
        ...rest,
        // An English word is its own key, and parsing the thousands of them would slow each review.
        keys: language === 'en' ? words : words.map((word) => read(word).key),
        texts: words,
      };
  return answer ? includeAnswer(vocabulary, answer) : vocabulary;
}

interface ListLanguage {
  readonly language: string;
  /** Whether a key has the game's length. */
  readonly fits: (key: string) => boolean;
  /** Well-known words of that length, if the language is built in and is not English. */
  readonly common: readonly Word[];
}

export function listVocabulary(
  { pages, accept }: WordSource,
  english: Dictionary,
  { language, fits, common }: ListLanguage,
  answer: Word | undefined,
): Vocabulary {
  const isEnglish = language === 'en';
  const indices = new Map<string, number>();
  const texts: string[] = [];
  // Of two spellings it keeps the first, as a draw does.
  const add = (key: string, text = key): void => {
    if (!indices.has(key)) indices.set(key, texts.push(text) - 1);
  };

  const extraGuesses = new Map<string, string>();
  for (const page of pages) {
    for (const { kind, key, text } of unpackEntries(page)) {
      if (!fits(key)) continue;
      if (kind === 'answers') add(key, text);
      else if (!extraGuesses.has(key)) extraGuesses.set(key, text);
    }
  }
  if (answer) add(answer.key, answer.text);
  const answerCount = texts.length;

  const usesDictionary = accept === 'dictionary' || (accept === 'anything' && isEnglish);
  const withheld = new Set(english.withheld);
  const addEnglish = (word: string): void => {
    if (extraGuesses.has(word) || (usesDictionary && !withheld.has(word)))
      add(word, extraGuesses.get(word));
  };
  const wellKnown = isEnglish ? english.familiar.map((word) => english.words[word] ?? '') : [];
  wellKnown.forEach(addEnglish);
  for (const { key, text } of common) {
    if (accept !== 'list' || extraGuesses.has(key)) add(key, text);
    wellKnown.push(key);
  }
  // A list's own words come before the dictionary's obscure ones, as its players will know them.
  for (const word of isEnglish ? english.words : []) if (extraGuesses.has(word)) addEnglish(word);
  for (const [key, text] of extraGuesses) add(key, text);
  if (usesDictionary) english.words.forEach(addEnglish);

  const familiar = new Set(wellKnown.flatMap((word) => indices.get(word) ?? []));
  for (let word = 0; word < answerCount; word++) familiar.add(word);
  return {
    keys: [...indices.keys()],
    texts,
    answerCount,
    familiar: [...familiar],
    withheld: isEnglish ? english.withheld : [],
  };
}
