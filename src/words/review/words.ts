// Gathers the words that a review needs, and numbers them for the solver.
import type { LetterRules, Word } from '../../engine/language/letters.js';
import { isBySound, parseSoundedWord } from '../../engine/language/sounds.js';
import { createKeySplitter } from '../../engine/language/split-key.js';
import { encodeWords, type Rules } from '../../solver/lexicon.js';
import { PatternTable } from '../../solver/pattern-table.js';
import { PatternFinder } from '../../solver/patterns.js';
import { Position } from '../../solver/position.js';
import type { ReviewWords } from '../../solver/review/review.js';
import { english } from '../builtin/english.js';
import { loadDictionary } from '../builtin/openings.js';
import { type Accept, type Page, unpackEntries } from '../entries.js';

/** The built-in list always fits these limits. `cells` bounds the time, and `bytes` the memory. */
const TABLE_LIMITS = { cells: 36e6, bytes: 64 * 2 ** 20 };

export interface WordSource {
  readonly pages: readonly Page[];
  readonly accept: Accept;
}

interface WordsRequest {
  readonly rules: Rules;
  readonly language: string;
  readonly letterRules?: LetterRules | undefined;
  /** Absent for the built-in list. */
  readonly list?: WordSource | undefined;
  /** The game's answer and guesses are included even if the list lacks them. */
  readonly game?: { readonly answer: Word; readonly guesses: readonly Word[] };
}

export function gatherWords(request: WordsRequest): ReviewWords {
  const { rules, language, letterRules, list, game } = request;
  const isEnglish = language === 'en';
  const splitKey = createKeySplitter(language, letterRules);
  const bySound = isBySound({ language });
  const dictionary = loadDictionary(rules.length, language);
  // `texts` has each word's text by its key, in the solver's order: answers, familiar guesses, other
  // guesses, and the player's own. Of two spellings it keeps the first, as a draw does.
  const texts = new Map<string, string>();
  const add = (key: string, text = key): void => {
    if (!texts.has(key)) texts.set(key, text);
  };

  const addBuiltIn = (stored: string): void => {
    const sounded = bySound ? parseSoundedWord(stored) : undefined;
    add(sounded?.key ?? stored, sounded?.text);
  };

  // `listed` collects the list's extra guesses, which are added after all its answers.
  const listed = new Map<string, string>();
  for (const page of list?.pages ?? []) {
    for (const { kind, key, text } of unpackEntries(page)) {
      if (key.length < rules.length || splitKey(key).length !== rules.length) continue;
      if (kind === 'answers') add(key, text);
      else if (!listed.has(key)) listed.set(key, text);
    }
  }
  if (!list) for (const word of dictionary.answers) addBuiltIn(word);
  if (game) add(game.answer.key, game.answer.text);
  const answers = texts.size;

  const accept = list?.accept ?? 'dictionary';
  const usesDictionary = accept === 'dictionary' || (accept === 'anything' && isEnglish);
  const wellKnown = [...dictionary.answers, ...dictionary.familiar];
  for (const word of isEnglish ? wellKnown : []) {
    if (usesDictionary || listed.has(word)) add(word, listed.get(word));
  }
  if (bySound) for (const word of dictionary.familiar) addBuiltIn(word);
  const familiarCount = texts.size;
  for (const [key, text] of listed) add(key, text);
  if (usesDictionary) {
    for (const word of [...wellKnown, ...dictionary.obscure]) addBuiltIn(word);
  }
  const guesses = texts.size;
  for (const { key, text } of game?.guesses ?? []) add(key, text);
  // Of several homophones, the review names the one that the player knows from this game.
  if (bySound && game)
    for (const { key, text } of [game.answer, ...game.guesses]) texts.set(key, text);

  const keys = [...texts.keys()];
  function* listLetters(): Generator<readonly string[]> {
    const typed = new Map(game && [game.answer, ...game.guesses].map((w) => [w.key, w.letters]));
    for (const key of keys) yield typed.get(key) ?? splitKey(key);
  }
  const counts = { answers, guesses, words: keys.length };
  const finder = new PatternFinder(encodeWords(listLetters(), counts, rules));
  const keyAt = (word: number): string => keys[word] ?? '';
  return {
    adviser: {
      table: new PatternTable(finder, TABLE_LIMITS),
      familiarCount,
      maySuggest: (word) => !isEnglish || !english.isOffensive(keyAt(word)),
    },
    start: Position.start(finder),
    indexOf: (key) => keys.indexOf(key),
    keyAt,
    textAt: (word) => texts.get(keyAt(word)) ?? '',
  };
}
