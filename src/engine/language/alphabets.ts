const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const NORWEGIAN = `${LATIN}æøå`;
const CROATIAN = 'abcčćdđefghijklmnoprsštuvzž';

/**
 * Each language's own letters, in order. An accented letter that is not here matches its base
 * letter. Scripts whose letters combine freely (Indic, Korean, Chinese) need no entry.
 */
const ALPHABETS: Readonly<Record<string, string>> = {
  ar: 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءةى',
  az: 'abcçdeəfgğhxıijkqlmnoöprsştuüvyz',
  be: 'абвгдеёжзійклмнопрстуўфхцчшыьэюя',
  bg: 'абвгдежзийклмнопрстуфхцчшщъьюя',
  bs: CROATIAN,
  ca: LATIN,
  cs: 'abcčdefghijklmnopqrřsštuvwxyzž',
  da: NORWEGIAN,
  de: `${LATIN}äöüß`,
  el: 'αβγδεζηθικλμνξοπρστυφχψω',
  en: LATIN,
  eo: 'abcĉdefgĝhĥijĵklmnoprsŝtuŭvz',
  es: 'abcdefghijklmnñopqrstuvwxyz',
  et: 'abcdefghijklmnopqrsšzžtuvwõäöüxy',
  eu: 'abcdefghijklmnñopqrstuvwxyz',
  fa: 'اآبپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی',
  fi: `${LATIN}åäö`,
  fil: 'abcdefghijklmnñopqrstuvwxyz',
  fo: 'aábdðefghiíjklmnoóprstuúvyýæø',
  fr: LATIN,
  gl: 'abcdefghijklmnñopqrstuvwxyz',
  he: 'אבגדהוזחטיכלמנסעפצקרשת',
  hr: CROATIAN,
  hu: 'aábcdeéfghiíjklmnoóöőpqrstuúüűvwxyz',
  id: LATIN,
  is: 'aábdðeéfghiíjklmnoóprstuúvxyýþæö',
  it: LATIN,
  lt: 'aąbcčdeęėfghiįyjklmnoprsštuųūvzž',
  lv: 'aābcčdeēfgģhiījkķlļmnņoprsštuūvzž',
  mk: 'абвгдѓежзѕијклљмнњопрстќуфхцчџш',
  ms: LATIN,
  mt: 'abċdefġghħijklmnopqrstuvwxżz',
  nb: NORWEGIAN,
  nl: LATIN,
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: 'aąbcćdeęfghijklłmnńoóprsśtuwyzźż',
  pt: LATIN,
  ro: 'aăâbcdefghiîjklmnopqrsștțuvwxyz',
  ru: 'абвгдежзийклмнопрстуфхцчшщъыьэюя',
  sk: 'aáäbcčdďeéfghiíjklĺľmnňoóôpqrŕsštťuúvwxyýzž',
  sl: 'abcčdefghijklmnoprsštuvzž',
  sq: 'abcçdeëfghijklmnopqrstuvxyz',
  sr: `абвгдђежзијклљмнњопрстћуфхцчџш${CROATIAN}`,
  sv: `${LATIN}åäö`,
  tr: 'abcçdefgğhıijklmnoöprsştuüvyz',
  uk: 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя',
  vi: 'aăâbcdđeêghiklmnoôơpqrstuưvxy',
};

const LETTERS = new Map(
  Object.entries(ALPHABETS).map(([language, letters]) => [language, Array.from(letters)]),
);

export const LANGUAGES_WITH_ALPHABETS: readonly string[] = [...LETTERS.keys()];

/** Takes a tag with no region, as `parseLanguage` gives. An unlisted language has no letters. */
export function languageAlphabet(language: string): readonly string[] {
  return LETTERS.get(language) ?? [];
}
