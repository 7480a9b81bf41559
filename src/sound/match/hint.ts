// Chooses a word that hints at an answer by its sound, without giving the answer away.
import { distance } from 'fastest-levenshtein';
import type { SoundHint } from '../../engine/rules/hints.js';
import { type Entry, hasFlag, type Lexicon } from '../model/lexicon.js';
import {
  countSyllables,
  isVowel,
  phonemeName,
  PRIMARY,
  rhymeKey,
  soundKey,
  stressLevel,
  toCodes,
} from '../model/phonemes.js';
import { obscurity } from '../model/rarity.js';
import { pronounceEntry } from '../pronounce/pronounce.js';
import { isClose } from './compare.js';
import type { Ranker } from './ranking.js';

/** Words up to this SCOWL tier are well known. */
const MAX_TIER = 35;
/** A hint must be true of at least this many answers of the right length. */
const MIN_POSSIBLE_ANSWERS = 2;
/** A shared start or word of this many letters is taken for a shared root. */
const ROOT_LETTERS = 4;
/** Penalties for each syllable of difference, a similar spelling, and rhyming on a weak stress. */
const RHYME_COST = { syllable: 1, likeness: 2, weakStress: 3 };

function sharesStart(one: string, other: string): boolean {
  const length = Math.min(ROOT_LETTERS, Math.max(2, Math.min(one.length, other.length) - 1));
  return one.slice(0, length) === other.slice(0, length);
}

/** True if both end in the same common word, as "inside" and "outside" do. */
function sharesLastWord(lexicon: Lexicon, one: string, other: string): boolean {
  for (let length = ROOT_LETTERS; length < one.length; length++) {
    const ending = one.slice(-length);
    if (!other.endsWith(ending)) break;
    if ((lexicon.find(ending)?.tier ?? Infinity) <= MAX_TIER) return true;
  }
  return false;
}

/** True if only the vowels differ, as in "sing" and "song". */
function sharesConsonants(one: string, other: string): boolean {
  return one.replace(/[aeiou]/g, '') === other.replace(/[aeiou]/g, '');
}

/**
 * True if the hint holds all the answer's sounds, as "speak" holds "pique". An answer that starts
 * with a vowel is exempt, because every rhyme holds all of it.
 */
function containsAllSounds(answer: Entry, hint: Entry): boolean {
  const sounds = soundKey(answer.usual);
  return !isVowel(sounds.charCodeAt(0)) && soundKey(hint.usual).includes(sounds);
}

function givesAway(lexicon: Lexicon, answer: Entry, hint: Entry): boolean {
  const listSoundKeys = (entry: Entry): string[] =>
    pronounceEntry(entry).readings.map(({ phonemes }) => soundKey(phonemes));
  const sounds = listSoundKeys(answer);
  return (
    hint.family === answer.family ||
    listSoundKeys(hint).some((key) => sounds.includes(key)) ||
    containsAllSounds(answer, hint) ||
    hint.word.includes(answer.word) ||
    answer.word.includes(hint.word) ||
    sharesStart(answer.word, hint.word) ||
    sharesConsonants(answer.word, hint.word) ||
    sharesLastWord(lexicon, answer.word, hint.word)
  );
}

/**
 * Every pronunciation of both words must rhyme. A player cannot tell which "bow" is meant, and may
 * say "route" either way.
 */
function alwaysRhymes(answer: Entry, hint: Entry): boolean {
  const rhyme = rhymeKey(answer.usual);
  return [...answer.pronunciations, ...hint.pronunciations].every(
    (phonemes) => rhymeKey(phonemes) === rhyme,
  );
}

/** True for "park" but not for "monarch", which makes a worse rhyme. */
function rhymesOnMainStress(entry: Entry): boolean {
  const phonemes = entry.usual;
  return stressLevel(phonemes.charCodeAt(phonemes.length - rhymeKey(phonemes).length)) === PRIMARY;
}

/**
 * Which syllable has the main stress, and its vowel, of which a following R is part. "Mushy" is not
 * close to "machine" or "messy", nor "false" to "force".
 */
function stressPattern(phonemes: string): string {
  const codes = toCodes(phonemes);
  const syllables = codes.flatMap((code, place) => {
    if (stressLevel(code) !== PRIMARY) return isVowel(code) ? [''] : [];
    return [phonemeName(code) + (phonemeName(codes[place + 1] ?? 0) === 'R' ? 'R' : '')];
  });
  return syllables.join();
}

function alwaysSharesStress(answer: Entry, hint: Entry): boolean {
  const pattern = stressPattern(answer.usual);
  return [...answer.pronunciations, ...hint.pronunciations].every(
    (phonemes) => stressPattern(phonemes) === pattern,
  );
}

/** The words that sound close to this one and have its stress, nearest first. */
function listClose(ranker: Ranker, word: Entry): Entry[] {
  return ranker
    .rank({ ...pronounceEntry(word), isReal: true })
    .filter(({ entry, distance }) => isClose(distance, word.usual, entry.usual))
    .map(({ entry }) => entry)
    .filter(({ usual }) => stressPattern(usual) === stressPattern(word.usual));
}

/**
 * True if other words that `fit` the hint could be the answer. "Blitz" would leave only GLITZ. The
 * built-in answers stand for the words that a player thinks of, whichever list is being played.
 */
function leavesDoubt(answer: Entry, hint: Entry, fit: readonly Entry[]): boolean {
  const rivals = fit.filter(
    (entry) =>
      hasFlag(entry, 'answer') &&
      entry.word.length === answer.word.length &&
      soundKey(entry.usual) !== soundKey(hint.usual),
  );
  return new Set([answer, ...rivals].map(({ word }) => word)).size >= MIN_POSSIBLE_ANSWERS;
}

function rhymeCost(answer: Entry, hint: Entry): number {
  const letters = Math.max(answer.word.length, hint.word.length);
  return (
    obscurity(hint) +
    (rhymesOnMainStress(hint) ? 0 : RHYME_COST.weakStress) +
    RHYME_COST.syllable * Math.abs(countSyllables(answer.usual) - countSyllables(hint.usual)) +
    RHYME_COST.likeness * (1 - distance(answer.word, hint.word) / letters)
  );
}

/** Picks a well-known rhyme, or else a close word. A guessed pronunciation gets no hint. */
export function findHint(ranker: Ranker, word: string): SoundHint | undefined {
  const { lexicon } = ranker;
  const answer = lexicon.find(word);
  if (!answer || hasFlag(answer, 'guessed')) return undefined;
  // Only the built-in answers have been checked for unpleasant meanings.
  const isKnown = (hint: Entry): boolean =>
    hasFlag(hint, 'answer') && !hasFlag(hint, 'guessed') && hint.tier <= MAX_TIER;

  const rhyming = lexicon
    .rhymingWith(answer.usual)
    .map(({ entry }) => entry)
    .filter(({ usual }) => rhymeKey(usual) === rhymeKey(answer.usual));
  const rhyme = rhyming
    .filter((entry) => isKnown(entry) && alwaysRhymes(answer, entry))
    .map((entry) => ({ entry, cost: rhymeCost(answer, entry) }))
    .sort((a, b) => a.cost - b.cost || a.entry.id - b.entry.id)
    .find(({ entry }) => leavesDoubt(answer, entry, rhyming) && !givesAway(lexicon, answer, entry));
  if (rhyme) return { kind: 'rhymes', word: rhyme.entry.word };

  // A rhyme that was turned down above would give as much away under another name.
  const close = listClose(ranker, answer)
    .filter((entry) => isKnown(entry) && alwaysSharesStress(answer, entry))
    .filter((entry) => rhymeKey(entry.usual) !== rhymeKey(answer.usual))
    .find(
      (entry) =>
        !givesAway(lexicon, answer, entry) && leavesDoubt(answer, entry, listClose(ranker, entry)),
    );
  return close && { kind: 'close', word: close.word };
}
