// Turns a pronunciation from the dictionary into tiles, merging what many speakers do not tell apart.
import { phonemeName, stressLevel, toCodes } from '../../../src/sound/model/phonemes.js';

/**
 * Rewrites of phonemes written as `K AE1 T`, in order. Only a stressed vowel has a digit, and the
 * weak vowels are AX and IX.
 */
const MERGES: readonly (readonly [from: RegExp, to: string])[] = [
  // "Which" is "witch".
  [/^HH W\b/g, 'W'],
  // The weak vowels are one, so "effect" is "affect". A few affixes always have the vowel of "sit".
  [/^IX(?= (N|M|NG) [^AEIOU])/g, 'IH'],
  [/\bIX\b/g, 'AX'],
  [/\bAX(?= NG\b| (K|SH|JH|V)( [STDZ]| AX [DZ])?$)/g, 'IH'],
  // A weak vowel and R are one sound in "butter", and two in "around", where the R starts a syllable.
  [/\bAX R\b(?! \w+\d)/g, 'ER'],
  [/\b(ER\d?) R\b/g, '$1'],
  // "Hire" is "higher", and "flour" is "flower".
  [/\b(AY|AW)\d? R\b(?! [AEIOU])/g, '$1 ER'],
  // Before R, "marry" is "merry", "mirror" rhymes with "nearer", and "horse" is "hoarse".
  [/\b(AE|EY)\d? R\b/g, 'EH R'],
  [/\bIH\d? R\b/g, 'IY R'],
  [/\bUH\d? R\b/g, 'UW R'],
  [/\bAO\d? R\b/g, 'OW R'],
];

/** Any other phoneme is respelled as its name. AA and AO make "cot" and "caught" the same. */
const RESPELLINGS: Readonly<Record<string, string>> = {
  AA: 'ah',
  AO: 'ah',
  AE: 'a',
  AH: 'uh',
  AX: 'uh',
  AW: 'ow',
  AY: 'eye',
  EY: 'ay',
  IY: 'ee',
  OW: 'oh',
  UH: 'uu',
  UW: 'oo',
  // Spelling never tells the first sounds of "thin" and "this" apart, so few players could.
  DH: 'th',
  HH: 'h',
  JH: 'j',
};

/** A first syllable that is spelled with I and keeps that vowel, as in "imagine" and "display". */
const UNREDUCED_START = /^((?:[^AEIOU ]\w* )+(?=IX( [^AEIOU ]\w*){2})|)IX\b/;

export function respell(word: string, phonemes: string): string[] {
  const written = toCodes(phonemes)
    .map((code) => `${phonemeName(code)}${stressLevel(code) || ''}`)
    .join(' ');
  const start = /^[^aeiouy]*i/.test(word) ? written.replace(UNREDUCED_START, '$1IH') : written;
  return MERGES.reduce((text, [from, to]) => text.replace(from, to), start)
    .replace(/\d/g, '')
    .split(' ')
    .map((name) => RESPELLINGS[name] ?? name.toLowerCase());
}
