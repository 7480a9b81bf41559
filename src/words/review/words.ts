// Gathers the words that a review needs, and numbers them for the solver.
import { type LetterRules, storedWord, type Word } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import { createKeySplitter } from '../../engine/language/split-key.js';
import { encodeWords, type Rules } from '../../solver/lexicon.js';
import { PatternTable } from '../../solver/pattern-table.js';
import { PatternFinder } from '../../solver/patterns.js';
import { Position } from '../../solver/position.js';
import type { ReviewWords } from '../../solver/review/review.js';
import { answersAsDictionary, loadDictionary } from '../builtin/openings.js';
import {
  builtInVocabulary,
  listVocabulary,
  type Vocabulary,
  type WordSource,
} from './vocabulary.js';

/** `cells` bounds the time, and `bytes` the memory. */
const SERVER_LIMITS = { cells: 36e6, bytes: 64 * 2 ** 20 };
/** The built-in lists are known to be quick enough to search at every length. */
const BUILT_IN_LIMITS = { ...SERVER_LIMITS, cells: Infinity };

interface WordsRequest {
  readonly rules: Rules;
  readonly language: string;
  readonly letterRules?: LetterRules | undefined;
  /** Absent for the built-in list. */
  readonly list?: WordSource | undefined;
  /** The game's answer and guesses are included even if the list lacks them. */
  readonly game?: { readonly answer: Word; readonly guesses: readonly Word[] };
}

function chooseVocabulary(request: WordsRequest, fits: (key: string) => boolean): Vocabulary {
  const { rules, language, letterRules, list, game } = request;
  const read = (stored: string): Word => storedWord(stored, language, letterRules);
  const own = answersAsDictionary(rules.length, language);
  if (own && !list) return builtInVocabulary(own, language, game?.answer, read);
  const english = loadDictionary(rules.length, language);
  if (!list) return builtInVocabulary(english, language, game?.answer, read);
  const common = own?.words.map(read) ?? [];
  return listVocabulary(list, english, { language, fits, common }, game?.answer);
}

export function gatherWords(request: WordsRequest): ReviewWords {
  const { rules, language, letterRules, list, game } = request;
  const { length } = rules;
  const splitKey = createKeySplitter(language, letterRules);
  const bySound = isBySound({ language });
  const fits = (key: string): boolean => key.length >= length && splitKey(key).length === length;
  const vocabulary = chooseVocabulary(request, fits);
  const withheld = new Set(vocabulary.withheld);

  // The player's own words come last, where the solver does not play them.
  const played = game ? [game.answer, ...game.guesses] : [];
  const own = new Map(
    played.filter(({ key }) => !vocabulary.keys.includes(key)).map((word) => [word.key, word]),
  );
  const keys = vocabulary.keys.concat([...own.keys()]);
  const texts = vocabulary.texts.concat(Array.from(own.values(), ({ text }) => text));
  // Of several homophones, the review names the one that the player knows from this game.
  for (const { key, text } of bySound ? played : [])
    if (!withheld.has(text)) texts[keys.indexOf(key)] = text;

  const keyAt = (word: number): string => keys[word] ?? '';
  const textAt = (word: number): string => texts[word] ?? '';

  const typed = new Map(played.map(({ key, letters }) => [key, letters]));
  // A key with one character for each letter needs no splitting.
  const spell = (key: string): ArrayLike<string> =>
    key.length === length ? key : (typed.get(key) ?? splitKey(key));
  const counts = {
    answers: vocabulary.answerCount,
    guesses: vocabulary.keys.length,
    words: keys.length,
  };
  const finder = new PatternFinder(encodeWords((word) => spell(keyAt(word)), counts, rules));
  return {
    adviser: {
      table: new PatternTable(finder, list ? SERVER_LIMITS : BUILT_IN_LIMITS),
      familiar: new Int32Array(vocabulary.familiar),
      maySuggest: (word) => !withheld.has(bySound ? textAt(word) : keyAt(word)),
    },
    start: Position.start(finder),
    indexOf: (key) => keys.indexOf(key),
    keyAt,
    textAt,
  };
}
