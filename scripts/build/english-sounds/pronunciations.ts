// Chooses the words that may be guessed by sound, and finds how each is said.
import type { Word } from '../../../src/engine/language/letters.js';
import { soundedWord } from '../../../src/engine/language/sounds.js';
import { phonemeName, stressLevel, toCodes } from '../../../src/sound/model/phonemes.js';
import { addOwnSounds, pronounceFromStem, readDictionary } from '../sounds/dictionary.js';
import { readNames } from '../words/names.js';
import { findLemma } from '../words/inflections.js';
import { readBuiltWords, type Tiers } from '../words/sources.js';
import { readWordNet } from '../words/wordnet.js';
import { respell } from './respell.js';

/** Each word's different pronunciations after merging, the usual one first. */
export type Pronunciations = ReadonlyMap<string, readonly Word[]>;

/** Past this SCOWL tier, entries of one or two letters are abbreviations and curiosities. */
const MAX_SHORT_WORD_TIER = 35;
const UNLISTED_TIER = 100;

function isStressed(phonemes: string): boolean {
  return toCodes(phonemes).some((code) => stressLevel(code) > 0);
}

/** True if `phonemes` is `usual` without one T or D. */
function dropsTOrD(phonemes: string, usual: string): boolean {
  return toCodes(usual).some(
    (code, index) =>
      ['T', 'D'].includes(phonemeName(code)) &&
      usual.slice(0, index) + usual.slice(index + 1) === phonemes,
  );
}

/**
 * The dictionary also has words as they are said in a hurry, by which "this" would win against THUS
 * and "last" against LASS. A player thinks of a word as it is said alone.
 */
function withoutHurriedForms(ways: readonly string[]): readonly string[] {
  const stressed = ways.some(isStressed) ? ways.filter(isStressed) : ways;
  return stressed.filter((way) => !dropsTOrD(way, stressed[0] ?? ''));
}

interface Candidates {
  /** The words of `english`, those that are too short or too long for it, and names. */
  readonly words: ReadonlySet<string>;
  /** These two have only the words that are inflected, and those that WordNet's text uses. */
  readonly lemmas: ReadonlyMap<string, string>;
  readonly uses: ReadonlyMap<string, number>;
}

/** It keeps only what it needs of WordNet, which would not fit in memory beside the pronunciations. */
function listCandidates(tiers: Tiers): Candidates {
  const others = [...tiers].filter(
    ([word, tier]) => word.length > 2 || tier <= MAX_SHORT_WORD_TIER,
  );
  const names = [...readNames().wellKnown.keys()].filter((name) => name.length > 2);
  const words = new Set([...readBuiltWords('guesses'), ...others.map(([word]) => word), ...names]);
  const wordNet = readWordNet();
  const [lemmas, uses] = [new Map<string, string>(), new Map<string, number>()];
  for (const word of words) {
    const lemma = tiers.has(word) && findLemma(word, wordNet);
    if (lemma) lemmas.set(word, lemma);
    if (wordNet.uses(word) > 0) uses.set(word, wordNet.uses(word));
  }
  return { words, lemmas, uses };
}

/** The commonest words come first. */
export function pronounceWords(tiers: Tiers): Pronunciations {
  const { words, lemmas, uses } = listCandidates(tiers);
  const dictionary = new Map(
    Array.from(readDictionary(), ([word, ways]) => [word, withoutHurriedForms(ways)]),
  );
  addOwnSounds(dictionary);

  const pronunciations = new Map<string, Word[]>();
  for (const word of words) {
    const listed =
      dictionary.get(word) ??
      (tiers.has(word) ? pronounceFromStem(word, lemmas.get(word) ?? word, dictionary) : []);
    const ways = (listed ?? []).map((phonemes) => soundedWord(word, respell(word, phonemes)));
    const distinct = [...new Map(ways.map((way) => [way.key, way])).values()];
    if (distinct.length > 0) pronunciations.set(word, distinct);
  }
  const tier = (word: string): number => tiers.get(word) ?? UNLISTED_TIER;
  return new Map(
    [...pronunciations].sort(
      ([a], [b]) =>
        tier(a) - tier(b) || (uses.get(b) ?? 0) - (uses.get(a) ?? 0) || (a < b ? -1 : 1),
    ),
  );
}
