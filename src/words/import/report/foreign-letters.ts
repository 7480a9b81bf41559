// Finds the letters in a list that its language does not use, and suggests a language that does.
import { languageAlphabet } from '../../../engine/language/alphabets.js';
import type { ReadReport } from '../reading.js';
import { share } from '../table/statistics.js';

/** The letters that each language uses besides its alphabet. */
const ACCENTED: Readonly<Record<string, string>> = {
  es: 'áéíóúü',
  de: 'é',
  fr: 'àâæçéèêëîïôœùûüÿ',
  pt: 'áàâãçéêíóôõúü',
  it: 'àèéìíîòóùú',
  tr: 'âîû',
  ru: 'ё',
  el: 'άέήίόύώϊϋΐΰς',
  he: 'ךםןףץ',
  ar: 'آأإؤئ',
  fa: 'ءأؤئةكي',
  sv: 'é',
  da: 'é',
  nb: 'éèêóòô',
  no: 'éèêóòô',
  nn: 'éèêóòô',
  fi: 'šž',
  nl: 'áäéèêëíïóöúüĳ',
  cs: 'áďéěíňóťúůý',
  ro: 'şţ',
  bg: 'ѝ',
  mk: 'ѐѝ',
  ca: 'àçéèíïòóúü',
  gl: 'áéíïóúü',
  id: 'é',
  vi: 'àáảãạằắẳẵặầấẩẫậèéẻẽẹềếểễệìíỉĩịòóỏõọồốổỗộờớởỡợùúủũụừứửữựỳýỷỹỵ',
};

/** Of the languages that fit a list, the first of these is suggested. */
const SUGGESTED = `en es de fr pt it tr ru uk el he ar fa pl sv da nb no nn fi nl cs sk hu ro hr sl
  bg be sr mk lt lv et is az ca gl id vi`.split(/\s+/);
const MAX_FOREIGN_LETTERS = 50;
/** Foreign letters in fewer words than this, such as a lone café, suggest no language. */
const MIN_FOREIGN_SHARE = 0.02;

/** Returns small letters, or none for an unknown language. Latin alphabets get all of a to z. */
export function languageLetters(language: string): Set<string> {
  const alphabet = languageAlphabet(language);
  const loans = alphabet.includes('a') ? languageAlphabet('en') : [];
  return new Set([...alphabet, ...loans, ...Array.from(ACCENTED[language] ?? '')]);
}

/** İ becomes ı and not i, so that a list in capitals still shows that it is Turkish. */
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

export function findForeignLetters(
  words: readonly string[],
  language: string,
): Pick<ReadReport, 'foreignLetters' | 'fittingLanguage'> {
  const own = languageLetters(language);
  const used = own.size > 0 ? commonestLetters(words) : [];
  const foreign = used.filter((letter) => !own.has(letter)).slice(0, MAX_FOREIGN_LETTERS);
  const holdsForeign = new RegExp(`[${foreign.join('')}]`, 'iu');
  const isRare = share(words, (word) => holdsForeign.test(word)) < MIN_FOREIGN_SHARE;
  if (isRare || foreign.join('') === 'é') return { foreignLetters: foreign };
  // Every language's lists have a few loan words, so the rarest letters need not fit.
  const common = foreign.slice(0, Math.max(5, Math.ceil(foreign.length * 0.7)));
  const fits = (other: string): boolean => common.every((each) => languageLetters(other).has(each));
  return { foreignLetters: foreign, fittingLanguage: SUGGESTED.find(fits) };
}
