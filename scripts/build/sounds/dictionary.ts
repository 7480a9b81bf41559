// Reads the pronouncing dictionary, and extends it to regular forms of its words.
import { dictionary } from 'cmu-pronouncing-dictionary';
import { latinLetters } from '../../../src/sound/model/latin.js';
import {
  fromArpabet,
  phonemeName,
  PRIMARY,
  STRESS_STEP,
  stressLevel,
  toCodes,
} from '../../../src/sound/model/phonemes.js';
import { listRegularForms } from '../words/inflections.js';
import { readModernWords } from '../words/modern.js';
import { isLowerCaseWord, readCuratedEntries } from '../words/sources.js';
import { readOwnWords } from './extra-words.js';

/** Each word's pronunciations, the usual one first. */
export type Dictionary = ReadonlyMap<string, readonly string[]>;

const SIBILANTS = ['S', 'Z', 'SH', 'ZH', 'CH', 'JH'];
const VOICELESS = ['P', 'T', 'K', 'F', 'TH', 'S', 'SH', 'CH'];
/** Endings that leave the sound of the stem alone. */
const SUFFIXES = { ness: 'N AH0 S', less: 'L AH0 S', ly: 'L IY0', ment: 'M AH0 N T' };

/** The dictionary writes one sound in two ways: as in its "tier", and as in its "tear". */
const LONG_EAR = new RegExp(`${fromArpabet('IY1 R')}([${fromArpabet('Z D')}]?)$`);
const EAR = fromArpabet('IH1 R');
/** British spellings, and the American ones that are said in the same way. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\w\w[^cl])our|(?<=[ao]l)our/, 'or'],
  [/(?<=\w{3}[iy])s(?=e|ing|ation)/, 'z'],
  [/(?<=[bt])re(?=s?$)/, 'er'],
  [/ence(?=s?$)/, 'ense'],
  [/(?<=\w{3}[aei])ll(?=ed|ing|er|or|ous)/, 'l'],
];
/** Shorter parts than these turn up by chance in words that are no compounds. */
const MIN_PART_LETTERS = { first: 3, second: 3, both: 7 };

export function readDictionary(isWanted = isLowerCaseWord): Dictionary {
  const words = new Map<string, string[]>();
  for (const key of Object.keys(dictionary)) {
    const word = key.replace(/\(\d+\)$/, '');
    if (!isWanted(word)) continue;
    const phonemes = fromArpabet(dictionary[key]?.replace(/ #.*/, '') ?? '');
    const pronunciations = words.get(word) ?? [];
    if (!pronunciations.includes(phonemes)) words.set(word, pronunciations.concat(phonemes));
  }
  return words;
}

/** Adds contractions and our own pronunciations. An accented word is also under its bare letters. */
export function correctDictionary(plain: Dictionary): Dictionary {
  const own = readOwnWords();
  const spellings = new Set(own.map(({ spelling }) => spelling.toLowerCase()));
  const contractions = readDictionary((word) => word.includes("'") && spellings.has(word));
  const words = new Map([...plain, ...contractions]);
  addOwnSounds(words);
  for (const { spelling, tier, pronunciations } of own) {
    // An accented word that we add, such as "résumé", stands beside the one with its letters.
    const word = tier ? spelling.toLowerCase() : latinLetters(spelling);
    if (pronunciations.length > 0) words.set(word, pronunciations);
  }
  for (const [word, ways] of words) {
    const merged = ways.map((way) => way.replace(LONG_EAR, (_, next: string) => EAR + next));
    if (merged.some((way, place) => way !== ways[place])) words.set(word, [...new Set(merged)]);
  }
  return words;
}

/** Our sounds replace the dictionary's, which are often those of a surname spelt the same. */
function addModernWords(words: Map<string, readonly string[]>): void {
  for (const { word, forms, sounds } of readModernWords()) {
    const stems = sounds.length > 0 ? sounds.map(fromArpabet) : words.get(word);
    if (!stems) throw new Error(`In data/, give the modern word "${word}" its sounds after a "|".`);
    words.set(word, stems);
    for (const form of forms) {
      if (sounds.length > 0 || !words.has(form)) words.set(form, inflect(stems, form));
    }
  }
}

/** Adds the modern words, and then our corrections to the dictionary. */
export function addOwnSounds(words: Map<string, readonly string[]>): void {
  addModernWords(words);
  for (const [word, ways] of readCuratedEntries('sound-corrections.txt'))
    words.set(word, ways.split(', ').map(fromArpabet));
}

function inflection(word: string, lastSound: string): string {
  if (word.endsWith('ing')) return 'IH0 NG';
  if (word.endsWith('er')) return 'ER0';
  if (word.endsWith('est')) return 'AH0 S T';
  const isVoiceless = VOICELESS.includes(lastSound);
  if (word.endsWith('s')) return SIBILANTS.includes(lastSound) ? 'IH0 Z' : isVoiceless ? 'S' : 'Z';
  return ['T', 'D'].includes(lastSound) ? 'IH0 D' : isVoiceless ? 'T' : 'D';
}

/** Gives the sounds of `word` from those of the stem that it is an inflection of. */
function inflect(stems: readonly string[], word: string): string[] {
  return stems.map(
    (stem) => stem + fromArpabet(inflection(word, phonemeName(stem.charCodeAt(stem.length - 1)))),
  );
}

/**
 * Adds an ending to a known stem's sounds. Unlike a guess from the letters, this keeps the stress.
 */
export function pronounceFromStem(
  word: string,
  lemma: string,
  known: Dictionary,
): string[] | undefined {
  if (known.has(lemma) && listRegularForms(lemma).includes(word)) {
    return inflect(known.get(lemma) ?? [], word);
  }
  for (const [suffix, arpabet] of Object.entries(SUFFIXES)) {
    const stem = word.slice(0, -suffix.length);
    const isFit = word.endsWith(suffix) && stem.length > 3 && !stem.endsWith(suffix.charAt(0));
    if (isFit && known.has(stem))
      return known.get(stem)?.map((phonemes) => phonemes + fromArpabet(arpabet));
  }
  return undefined;
}

export function pronounceAsAmerican(
  word: string,
  known: Dictionary,
): readonly string[] | undefined {
  return RESPELLINGS.map(([from, to]) => known.get(word.replace(from, to))).find(Boolean);
}

/** Says "toothache" as its two words, with the main stress on the first. */
export function pronounceCompound(
  word: string,
  known: Dictionary,
  isPart: (part: string) => boolean,
): string[] | undefined {
  const { first, second, both } = MIN_PART_LETTERS;
  if (word.length < both) return undefined;
  // The shortest first part wins, or "thumbscrew" would be "thumbs crew".
  for (let cut = first; cut <= word.length - second; cut++) {
    const parts = [word.slice(0, cut), word.slice(cut)];
    const [start, end] = parts.map((part) => known.get(part)?.[0]);
    if (!start || !end || !parts.every(isPart)) continue;
    const weakened = toCodes(end).map((code) =>
      stressLevel(code) === PRIMARY ? code + STRESS_STEP : code,
    );
    return [start + String.fromCharCode(...weakened)];
  }
  return undefined;
}
