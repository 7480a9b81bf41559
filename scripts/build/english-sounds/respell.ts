// Turns a pronunciation from the dictionary into tiles, merging what many speakers do not tell apart.
import { phonemeName, stressLevel, toCodes } from '../../../src/sound/model/phonemes.js';

/**
 * Rewrites of phonemes written as `K AE1 T`, in order. Only a stressed vowel has a digit, and the
 * weak vowels are AX and IX.
 */
const MERGES: readonly (readonly [from: RegExp, to: string])[] = [
  // "Which" is "witch".
  [/^HH W\b/g, 'W'],
  // Before another vowel, as in "beyond", a weak I is the vowel of "see".
  [/\bIX(?= [AEIOU])/g, 'IY'],
  // The weak vowels are one, so "effect" is "affect". A few affixes always have the vowel of "sit".
  [/^(IX|EH)(?= (N|M|NG) [^AEIOU])/g, 'IH'],
  [/^EH(?= (K S|G Z)\b)/g, 'AX'],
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

/** Rewrites of a weak vowel that speakers hear as it is spelled. They come before the merges. */
const BY_SPELLING: readonly (readonly [spelling: RegExp, from: RegExp, to: string])[] = [
  // A first I stays that of "sit" in "imagine" and "fifteen", and always in dis- and mis-.
  [/^[^aeiouy]*i/, /^((?:[^AEIOU ]\w* )+(?=IX( [^AEIOU ]\w*){2})|)IX\b/, '$1IH'],
  [/^[dm]is/, /^([DM]) [AI]X\b/, '$1 IH'],
  // "Hammock" and "stomach" do not end in -ic.
  [/[aou]c[hk]?(s|ed)?$/, /\b[AI]X(?= K( [ST])?$)/, 'AH'],
];

export function respell(word: string, phonemes: string): string[] {
  let written = toCodes(phonemes)
    .map((code) => `${phonemeName(code)}${stressLevel(code) || ''}`)
    .join(' ');
  for (const [spelling, from, to] of BY_SPELLING)
    if (spelling.test(word)) written = written.replace(from, to);
  for (const [from, to] of MERGES) written = written.replace(from, to);
  return written
    .replace(/\d/g, '')
    .split(' ')
    .map((name) => RESPELLINGS[name] ?? name.toLowerCase());
}
