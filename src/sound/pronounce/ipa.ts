import { toCodes, isVowel, phonemeName, stressLevel, countSyllables } from '../model/phonemes.js';

/** The phonemes whose symbol is not their name in lower case. */
// prettier-ignore
const SYMBOLS: Readonly<Record<string, string>> = {
  AX: 'ə', IX: 'ɪ', AA: 'ɑ', AE: 'æ', AH: 'ʌ', AO: 'ɔ', AW: 'aʊ', AY: 'aɪ', EH: 'ɛ', ER: 'ɜ',
  EY: 'eɪ', IH: 'ɪ', IY: 'i', OW: 'oʊ', OY: 'ɔɪ', UH: 'ʊ', UW: 'u', CH: 'tʃ', DH: 'ð', G: 'ɡ',
  HH: 'h', JH: 'dʒ', NG: 'ŋ', SH: 'ʃ', TH: 'θ', Y: 'j', ZH: 'ʒ',
};
const STRESS_MARKS = ['', 'ˈ', 'ˌ'];
/** The consonants that can start an English syllable. */
const ONSET =
  /^((?!NG)\w+|(S )?[PK] [LRY]|(S )?T R|(S )?K W|[BGF] [LRY]|(D|TH|SH) R|[TDGS] W|(M|V|HH) Y|S [PTKLMNF])$/;

/** A syllable takes as many of the consonants before its vowel as could start a word. */
function syllableStart(codes: readonly number[], vowel: number): number {
  let start = codes.slice(0, vowel).findLastIndex(isVowel) + 1;
  if (start === 0) return 0;
  while (start < vowel && !ONSET.test(codes.slice(start, vowel).map(phonemeName).join(' ')))
    start++;
  return start;
}

/** Writes phonemes in IPA. As in most dictionaries, a single syllable has no stress mark. */
export function toIpa(phonemes: string): string {
  const codes = toCodes(phonemes);
  const marks = new Map<number, string | undefined>();
  if (countSyllables(phonemes) > 1) {
    codes.forEach((code, place) => {
      if (stressLevel(code) > 0)
        marks.set(syllableStart(codes, place), STRESS_MARKS[stressLevel(code)]);
    });
  }
  return codes
    .map(phonemeName)
    .map((name, place) => (marks.get(place) ?? '') + (SYMBOLS[name] ?? name.toLowerCase()))
    .join('');
}
