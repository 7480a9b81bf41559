// Arranges the built-in words for reviews: how common each is, and which are never to be named.
import { MAX_LETTERS, MIN_LETTERS } from '../../../src/engine/language/letters.js';
import type { Dictionary } from '../../../src/words/builtin/openings.js';
import { readSpokenFrequencies, readWrittenFrequencies } from '../words/frequencies.js';
import { listRegularForms } from '../words/inflections.js';
import { readBuiltWords, readCuratedWords, readScowl } from '../words/sources.js';

/** Words up to these SCOWL tiers would be in a dictionary of each size. */
const TIERS = { basic: 20, small: 35, medium: 50, large: 60, unlisted: 100 };
/** The share of running text that is assumed for a word that a source lacks. */
const UNSEEN = 1e-9;
const OFTEN_SAID = 1e-6;
const TIERS_TO_HALVE = 5;

/** What is known of a language's words, by their spellings. */
interface Usage {
  /** Higher for a commoner word. */
  readonly commonness: (spelling: string) => number;
  readonly isFamiliar: (spelling: string) => boolean;
  readonly withheld: ReadonlySet<string>;
}

interface ListedWord {
  readonly spelling: string;
  readonly stored: string;
  readonly isAnswer: boolean;
}

export function readEnglishUsage(): Usage {
  const tiers = readScowl('american');
  const [spoken, written] = [readSpokenFrequencies(), readWrittenFrequencies()];
  const tier = (word: string): number => tiers.get(word) ?? TIERS.unlisted;
  const struck = [...readCuratedWords('vocabulary-struck.txt')];
  // The struck list has the forms that a large dictionary would, but guesses go beyond those.
  const rareForms = struck
    .flatMap((word) => listRegularForms(word))
    .filter((form) => tier(form) > TIERS.large);
  return {
    // The geometric mean favours words that are both said and written. The sources count names too,
    // so a word that only larger dictionaries have in lower case is marked down.
    commonness: (word) =>
      Math.sqrt((spoken.get(word) ?? UNSEEN) * (written.get(word) ?? UNSEEN)) /
      2 ** (Math.max(0, tier(word) - TIERS.basic) / TIERS_TO_HALVE),
    isFamiliar: (word) =>
      tier(word) <= TIERS.small
        ? spoken.has(word) || written.has(word)
        : tier(word) <= TIERS.medium && (spoken.get(word) ?? 0) > OFTEN_SAID && written.has(word),
    withheld: new Set([...readBuiltWords('offensive'), ...struck, ...rareForms]),
  };
}

/** `withheld` has those of the usage's withheld spellings that a game of this length could hold. */
export function arrangeDictionary(
  listed: readonly ListedWord[],
  withheld: readonly string[],
  usage: Usage,
): Dictionary {
  const ranked = listed
    .filter(({ spelling, isAnswer }) => isAnswer || !usage.withheld.has(spelling))
    .map((word) => ({ ...word, commonness: usage.commonness(word.spelling) }))
    .sort((a, b) => b.commonness - a.commonness || (a.stored < b.stored ? -1 : 1));
  const answers = ranked.filter(({ isAnswer }) => isAnswer);
  const words = [...answers, ...ranked.filter(({ isAnswer }) => !isAnswer)];
  const indices = new Map(words.map((word, index) => [word, index]));
  return {
    words: words.map(({ stored }) => stored),
    answerCount: answers.length,
    familiar: ranked
      .filter(({ spelling, isAnswer }) => isAnswer || usage.isFamiliar(spelling))
      .map((word) => indices.get(word) ?? 0),
    withheld: withheld.toSorted(),
  };
}

export function* arrangeEnglish(): Generator<[length: number, dictionary: Dictionary]> {
  const usage = readEnglishUsage();
  const [answers, guesses] = [readBuiltWords('answers'), [...readBuiltWords('guesses')]];
  for (let length = MIN_LETTERS; length <= MAX_LETTERS; length++) {
    const fits = (word: string): boolean => word.length === length;
    const listed = guesses
      .filter(fits)
      .map((word) => ({ spelling: word, stored: word, isAnswer: answers.has(word) }));
    yield [length, arrangeDictionary(listed, [...usage.withheld].filter(fits), usage)];
  }
}
