// Which letters a language writes, and so whether words seem to be in it.
import { languageAlphabet } from '../../../engine/language/alphabets.js';
import type { ReadReport } from '../reading.js';

/**
 * What each language writes besides its alphabet. Of several that fit, the first is suggested,
 * so the more widely used come first.
 */
const ACCENTED: Readonly<Record<string, string>> = {
  en: '',
  es: 'áéíóúü',
  de: 'é',
  fr: 'àâæçéèêëîïôœùûüÿ',
  pt: 'áàâãçéêíóôõúü',
  it: 'àèéìíîòóùú',
  tr: 'âîû',
  ru: 'ё',
  uk: '',
  el: 'άέήίόύώϊϋΐΰς',
  he: 'ךםןףץ',
  ar: 'آأإؤئ',
  fa: 'ءأؤئةكي',
  pl: '',
  sv: 'é',
  da: 'é',
  nb: 'éèêóòô',
  no: 'éèêóòô',
  nn: 'éèêóòô',
  fi: 'šž',
  nl: 'áäéèêëíïóöúüĳ',
  cs: 'áďéěíňóťúůý',
  sk: '',
  hu: '',
  ro: 'şţ',
  hr: '',
  sl: '',
  bg: 'ѝ',
  be: '',
  sr: '',
  mk: 'ѐѝ',
  lt: '',
  lv: '',
  et: '',
  is: '',
  az: '',
  ca: 'àçéèíïòóúü',
  gl: 'áéíïóúü',
  id: 'é',
  vi: 'àáảãạằắẳẵặầấẩẫậèéẻẽẹềếểễệìíỉĩịòóỏõọồốổỗộờớởỡợùúủũụừứửữựỳýỷỹỵ',
};

const KNOWN_LANGUAGES = Object.keys(ACCENTED);

/** Small letters. Any Latin alphabet takes a to z, for its names and loans. Empty if unknown. */
export function languageLetters(language: string): Set<string> {
  const alphabet = languageAlphabet(language);
  const loans = alphabet.includes('a') ? languageAlphabet('en') : [];
  return new Set([...alphabet, ...loans, ...Array.from(ACCENTED[language] ?? '')]);
}

/** İ is kept apart from i, as the sign of Turkish in a list of capitals. */
export function toLowerLetter(letter: string): string {
  return letter === 'İ' ? 'ı' : letter.toLowerCase();
}

function commonestLetters(words: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of words) {
    for (const character of word) counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  const letters = [...counts]
    .sort(([, one], [, other]) => other - one)
    .map(([character]) => toLowerLetter(character))
    .filter((character) => /^(?!\p{Lm})\p{L}$/u.test(character));
  return [...new Set(letters)];
}

const MAX_FOREIGN_LETTERS = 50;
/** One stray accent, as in café, does not tell a language. */
const MIN_FOREIGN_SHARE = 0.02;

export function findForeignLetters(
  words: readonly string[],
  language: string,
): Pick<ReadReport, 'foreignLetters' | 'fittingLanguage'> {
  const own = languageLetters(language);
  if (own.size === 0) return { foreignLetters: [] };
  const used = commonestLetters(words);
  const foreign = used.filter((letter) => !own.has(letter)).slice(0, MAX_FOREIGN_LETTERS);
  if (foreign.length === 0) return { foreignLetters: [] };

  const holdsForeign = new RegExp(`[${foreign.join('')}]`, 'iu');
  const share = words.filter((word) => holdsForeign.test(word)).length / words.length;
  // Every language's lists have a few loans, so the rarest letters need not fit.
  const telling = foreign.slice(0, Math.max(5, Math.ceil(foreign.length * 0.7)));
  const isTold = share >= MIN_FOREIGN_SHARE && foreign.join('') !== 'é';
  const fittingLanguage = KNOWN_LANGUAGES.find((candidate) => {
    const letters = languageLetters(candidate);
    return isTold && telling.every((letter) => letters.has(letter));
  });
  return { foreignLetters: foreign, fittingLanguage };
}
