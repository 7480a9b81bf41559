// Splits text into the letters of a game. To fold a letter is to drop the differences that the
// language ignores, such as case and most accents.
import { once } from '../once.js';
import { languageAlphabet } from './alphabets.js';
import { isBySound, parseSoundedWord, plainWord, spellingLanguage } from './sounds.js';
import type { Word } from './word.js';

export type { Word };

export const MIN_LETTERS = 3;
export const MAX_LETTERS = 12;

/**
 * The version of the rules for matching letters. Marks are derived from stored guesses, so a puzzle
 * keeps the version that it was drawn under. To change the rules, add one and keep the old ones.
 */
export type LetterRules = 1 | 2 | 3;
export const LETTER_RULES: LetterRules = 2;
/** Version 2, with ß played as two tiles, as German games do. Only the built-in list uses it. */
export const SHARP_S_AS_SS: LetterRules = 3;

/** These take no tile: spaces, hyphens, apostrophes, full stops and invisible characters. */
const UNPLAYED = /[\s\p{Dash}\p{Default_Ignorable_Code_Point}'’‘ʼʻ`´׳״.·ـ]/gu;
/** Ligatures, presentation forms and full-width letters: other ways to type ordinary letters. */
const COMPATIBILITY_FORMS = /[Ĳĳ\uFB00-\uFDFF\uFE70-\uFEFC\uFF01-\uFFEF]+/g;
/** A letter and its marks. No real letter has more than eight parts, so piles of marks fail. */
const ONE_LETTER = /^\p{L}[\p{L}\p{M}]{0,7}$/u;
/** In these scripts a mark is an accent. In the others it is a vowel, or makes another letter. */
const ACCENTED_SCRIPT = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}]/u;
const CYRILLIC_STRESS = /(?<=\p{sc=Cyrillic})[\u0300\u0301]/u;
const PLAIN = /^[a-z]+$/;
const VIETNAMESE_TONES = /[\u0300\u0301\u0303\u0309\u0323]/gu;
const KATAKANA = /[ァ-ヶヽヾ]/gu;
const KATAKANA_OFFSET = 0x60;
/** In these languages the ʻokina is a letter, and people type any kind of apostrophe for it. */
const OKINA_LANGUAGES = ['haw', 'rap', 'rar', 'sm', 'to', 'ty'];
const APOSTROPHES = /['’‘ʼʻ`´]/u;

const FINAL_FORMS: Readonly<Record<string, string>> = {
  ς: 'σ',
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
};

/** The folds that dropping marks does not give: final forms, strokes, and Cyrillic stress. */
const BASE_LETTERS: Readonly<Record<string, string>> = {
  ...FINAL_FORMS,
  ı: 'i',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ѐ: 'е',
  ѝ: 'и',
};

/** Look-alikes that older keyboards and code pages put in place of a language's own letters. */
const STAND_INS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  ro: { ş: 'ș', ţ: 'ț' },
  fa: { ك: 'ک', ي: 'ی' },
};

const graphemes = once(() => new Intl.Segmenter('en', { granularity: 'grapheme' }));

/** Only these languages pair I with ı and İ with i. */
function caseLocale(language: string): string {
  return ['tr', 'az'].includes(language) ? 'tr' : 'en';
}

function splitIntoLetters(text: string, language: string, rules: LetterRules): string[] {
  if (PLAIN.test(text)) return text.split('');
  const typed = text.replace(COMPATIBILITY_FORMS, (forms) => forms.normalize('NFKC'));
  const hasOkina = rules > 1 && OKINA_LANGUAGES.includes(language);
  const played = (hasOkina ? typed.split(APOSTROPHES) : [typed])
    .map((part) => part.replace(UNPLAYED, ''))
    .join('ʻ')
    .normalize('NFC')
    .toLocaleLowerCase(caseLocale(language))
    // No alphabet counts œ as a letter, and French keyboards lack both it and æ.
    .replaceAll('œ', 'oe')
    .replaceAll('æ', rules > 1 && language === 'fr' ? 'ae' : 'æ')
    .replaceAll('ß', rules === SHARP_S_AS_SS ? 'ss' : 'ß');
  // The segmenter is slow, and these scripts need it only for marks.
  if (/^[\p{sc=Latin}\p{sc=Greek}а-џא-ת]*$/u.test(played)) return Array.from(played);
  const letters: string[] = [];
  // The segmenter splits off some of Burmese's marks, which belong to the letter before them.
  for (const { segment } of graphemes().segment(played))
    letters.push((/^\p{M}/u.test(segment) ? (letters.pop() ?? '') : '') + segment);
  return letters;
}

/** Drops the accents that the language's alphabet does not count. Version 1 folds nothing else. */
function foldAccents(cluster: string, language: string): string {
  const letter = STAND_INS[language]?.[cluster] ?? cluster;
  const alphabet = languageAlphabet(language);
  if (alphabet.includes(letter)) return letter;
  if (!ACCENTED_SCRIPT.test(letter))
    return BASE_LETTERS[letter] ?? letter.replace(CYRILLIC_STRESS, '');

  // One mark may belong to the letter while another does not, as in Vietnamese ệ.
  const [base = letter, ...marks] = Array.from(letter.normalize('NFD'));
  const own = marks.map((mark) => (base + mark).normalize()).find((x) => alphabet.includes(x));
  return own ?? (alphabet.includes(base) ? base : (BASE_LETTERS[base] ?? base));
}

/** Drops a Vietnamese letter's tone mark, which gives the letter that the alphabet lists. */
export function withoutTone(letter: string): string {
  return letter.normalize('NFD').replace(VIETNAMESE_TONES, '').normalize();
}

function toHiragana(letter: string): string {
  return letter.replace(KATAKANA, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET),
  );
}

function fold(cluster: string, language: string, rules: LetterRules): string {
  if (PLAIN.test(cluster)) return cluster;
  if (rules === 1) return foldAccents(cluster, language);
  const letter = toHiragana(cluster);
  const alphabet = languageAlphabet(language);
  // Without an alphabet there is no telling which accents make another letter, so all of them do.
  if (alphabet.length === 0) return FINAL_FORMS[letter] ?? letter;
  if (language === 'vi' && alphabet.includes(withoutTone(letter))) return letter;
  const folded = foldAccents(letter, language);
  return language === 'ru' && folded === 'ё' ? 'е' : folded;
}

/** Splits and folds a text by a language's rules. Returns undefined if it has digits or symbols. */
export function parseWord(text: string, language: string, rules = LETTER_RULES): Word | undefined {
  const clusters = splitIntoLetters(text, language, rules);
  if (clusters.length === 0 || !clusters.every((cluster) => ONE_LETTER.test(cluster))) {
    return undefined;
  }
  const letters = clusters.map((cluster) => fold(cluster, language, rules));
  return { text, letters, written: clusters, key: letters.join('') };
}

/** Parses a text that was checked before it was stored, so a failure is a bug and throws. */
export function storedWord(text: string, language: string, rules = LETTER_RULES): Word {
  const word = isBySound({ language }) ? parseSoundedWord(text) : parseWord(text, language, rules);
  if (!word) throw new Error('A stored word cannot be parsed');
  return word;
}

/** The letters of a stored word of any language, even where its tiles are sounds. */
export function storedSpelling(text: string, language: string, rules = LETTER_RULES): Word {
  return storedWord(plainWord(text), spellingLanguage(language), rules);
}

/** A letter as a tile shows it: a capital, where the script has one that is still one letter. */
export function toTileCase(letter: string, language: string): string {
  if (PLAIN.test(letter) && caseLocale(language) === 'en') return letter.toUpperCase();
  if (letter === 'ß') return 'ẞ';
  // Georgian has capitals in Unicode, but is not written with them.
  if (/\p{sc=Georgian}/u.test(letter)) return letter;
  const upper = letter.toLocaleUpperCase(
    /\p{sc=Greek}/u.test(letter) ? 'el' : caseLocale(language),
  );
  return upper.length === letter.length ? upper : letter;
}

/** Returns each tile's text. It keeps typed accents and final forms, but not separate marks. */
export function wordTiles(word: Word, language: string): string[] {
  return word.letters.map((letter, place) => {
    const cluster = word.written[place];
    return toTileCase(cluster?.length === 1 ? cluster : letter, language);
  });
}

/** The word as it is spelled, in the case of its tiles. */
export function shownWord(word: Word, language: string): string {
  return isBySound({ language }) ? word.text.toUpperCase() : wordTiles(word, language).join('');
}

export function isRightToLeft(word: Word): boolean {
  return /^[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u.test(word.key);
}
