// The matches that need no ranking by distance: homophones, rhymes and Soundex.
import { distance } from 'fastest-levenshtein';
import { latinLetters } from '../pronounce/latin.js';
import { type Entry, is, type Lexicon, type Said, usual } from '../model/lexicon.js';
import { rhymeKey, syllablesIn } from '../model/phonemes.js';
import { obscurity } from '../model/rarity.js';
import { soundex } from './soundex.js';
import type { Heard } from '../sounds.js';

export const MAX_RHYMES = 200;
/** A guessed reading that costs more than this is too doubtful to call a word the same. */
const MAX_DOUBT = 1;
/** Added to the obscurity of a word that rhymes only when said in a less usual way. */
const UNUSUAL_RHYME = 1.5;

/** The ways in which the query can fairly be said to be pronounced. */
export function likelyReadings({ readings, guessed, isReal }: Heard): string[] {
  return readings
    .filter(({ cost }, place) => (guessed || isReal ? cost <= MAX_DOUBT : place === 0))
    .map(({ phonemes }) => phonemes);
}

/** Each word once, in the first of its ways that was found. */
function commonFirst(found: readonly Said[], { letters }: Heard): Said[] {
  const byWord = new Map(found.toReversed().map((said) => [said.entry.word, said]));
  byWord.delete(letters);
  return [...byWord.values()].sort(
    ({ entry: a }, { entry: b }) => obscurity(a) - obscurity(b) || a.id - b.id,
  );
}

export function homophones(lexicon: Lexicon, heard: Heard): Said[] {
  const found = likelyReadings(heard).flatMap((phonemes) => lexicon.soundingAs(phonemes));
  return commonFirst(found, heard).filter(({ entry }) => !is(entry, 'unexplained'));
}

/** Common first. A homophone is the same sound, not a rhyme for it. */
export function allRhymes(lexicon: Lexicon, heard: Heard): Said[] {
  const same = new Set(homophones(lexicon, heard).map(({ entry }) => entry.id));
  // A guess rhymes only as it is shown.
  const readings = likelyReadings(heard).slice(0, heard.guessed ? 1 : undefined);
  const found = readings.flatMap((phonemes) => lexicon.rhymingWith(phonemes));
  return commonFirst(found, heard).filter(({ entry }) => !same.has(entry.id));
}

function rhymeObscurity({ entry, phonemes }: Said): number {
  const isUsual = rhymeKey(phonemes) === rhymeKey(usual(entry));
  return obscurity(entry) + (isUsual ? 0 : UNUSUAL_RHYME);
}

export function rhymes(lexicon: Lexicon, heard: Heard): Said[] {
  return allRhymes(lexicon, heard)
    .map((said) => ({ said, cost: rhymeObscurity(said) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_RHYMES)
    .map(({ said }) => said)
    .sort((a, b) => syllablesIn(a.phonemes) - syllablesIn(b.phonemes));
}

/** What being rare costs a Soundex match, in edits. */
function rarityInEdits({ tier, uses }: Entry): number {
  return tier / 30 - Math.log1p(uses) / 10;
}

export function sameCode(lexicon: Lexicon, text: string): Entry[] {
  const letters = latinLetters(text);
  return lexicon
    .withCode(soundex(text) ?? '')
    .filter((entry) => entry.word !== letters)
    .map((entry) => ({ entry, cost: distance(letters, entry.word) + rarityInEdits(entry) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ entry }) => entry);
}
