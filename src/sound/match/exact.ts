// The matches that need no ranking by distance: homophones, rhymes and Soundex.
import { distance } from 'fastest-levenshtein';
import { latinLetters } from '../model/latin.js';
import { type Entry, hasFlag, type Lexicon, type WordPronunciation } from '../model/lexicon.js';
import { countSyllables, rhymeKey } from '../model/phonemes.js';
import { obscurity } from '../model/rarity.js';
import { soundex } from '../model/soundex.js';
import type { Pronounced } from '../sounds.js';

export const MAX_RHYMES = 200;
/** A reading that costs more than this is too unlikely to have homophones or rhymes. */
const MAX_READING_COST = 1;
/** Added to the obscurity of a word that rhymes only when said in a less usual way. */
const UNUSUAL_RHYME = 1.5;

/** The readings to match exactly. A name or very rare word has only its dictionary one. */
export function likelyReadings({ readings, guessed, isReal }: Pronounced): string[] {
  return readings
    .filter(({ cost }, place) => (guessed || isReal ? cost <= MAX_READING_COST : place === 0))
    .map(({ phonemes }) => phonemes);
}

/** Sorts common words first. Drops the query, and all but the first pronunciation of a word. */
function commonFirst(
  found: readonly WordPronunciation[],
  { spelling }: Pronounced,
): WordPronunciation[] {
  const byWord = new Map(found.toReversed().map((match) => [match.entry.spelling, match]));
  byWord.delete(spelling);
  return [...byWord.values()].sort(
    ({ entry: a }, { entry: b }) => obscurity(a) - obscurity(b) || a.id - b.id,
  );
}

export function homophones(lexicon: Lexicon, query: Pronounced): WordPronunciation[] {
  const found = likelyReadings(query).flatMap((phonemes) => lexicon.soundingAs(phonemes));
  return commonFirst(found, query).filter(({ entry }) => !hasFlag(entry, 'unexplained'));
}

/** Every rhyme, commonest first. A homophone does not count as a rhyme. */
function allRhymes(lexicon: Lexicon, query: Pronounced): WordPronunciation[] {
  const same = new Set(homophones(lexicon, query).map(({ entry }) => entry.id));
  // Of several guessed readings, only the one that is shown to the user counts.
  const readings = likelyReadings(query).slice(0, query.guessed ? 1 : undefined);
  const found = readings.flatMap((phonemes) => lexicon.rhymingWith(phonemes));
  return commonFirst(found, query).filter(({ entry }) => !same.has(entry.id));
}

function rhymeObscurity({ entry, phonemes }: WordPronunciation): number {
  const isUsual = rhymeKey(phonemes) === rhymeKey(entry.usual);
  return obscurity(entry) + (isUsual ? 0 : UNUSUAL_RHYME);
}

/**
 * The commonest rhymes, sorted by their number of syllables and then commonest first. Wanting only a
 * few does not change which come first.
 */
export function rhymes(
  lexicon: Lexicon,
  query: Pronounced,
  wanted = MAX_RHYMES,
): WordPronunciation[] {
  return allRhymes(lexicon, query)
    .map((match) => ({ match, cost: rhymeObscurity(match) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, Math.max(MAX_RHYMES, wanted))
    .map(({ match }) => match)
    .sort((a, b) => countSyllables(a.phonemes) - countSyllables(b.phonemes));
}

/** How many letter edits a word's rarity is worth when Soundex matches are sorted. */
function rarityInEdits({ tier, uses }: Entry): number {
  return tier / 30 - Math.log1p(uses) / 10;
}

/** All ordinary words with the text's Soundex code, near and common ones first. */
export function soundexMatches(lexicon: Lexicon, text: string): Entry[] {
  const letters = latinLetters(text);
  const own = lexicon.find(text);
  return lexicon
    .withSoundex(soundex(text) ?? '')
    .filter((entry) => entry.id !== own?.id)
    .map((entry) => ({ entry, cost: distance(letters, entry.word) + rarityInEdits(entry) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ entry }) => entry);
}
