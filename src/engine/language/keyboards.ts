// Where a language's speakers expect to find each key.

const QWERTY = 'qwertyuiop asdfghjkl zxcvbnm';
const SPANISH = 'qwertyuiop asdfghjklñ zxcvbnm';
const SWEDISH = 'qwertyuiopå asdfghjklöä zxcvbnm';
const NORWEGIAN = 'qwertyuiopå asdfghjkløæ zxcvbnm';
const CROATIAN = 'qwertzuiopšđ asdfghjklčćž yxcvbnm';

/** The rows of each language's usual keyboard. Letters that it types with a second key come last. */
const LAYOUTS: Readonly<Partial<Record<string, string>>> = {
  be: 'йцукенгшўзх фывапролджэ ячсмітьбюё',
  bs: CROATIAN,
  ca: QWERTY,
  da: 'qwertyuiopå asdfghjklæø zxcvbnm',
  de: 'qwertzuiopü asdfghjklöä yxcvbnm',
  el: 'ερτυθιοπ ασδφγηξκλ ζχψωβνμ',
  en: QWERTY,
  es: SPANISH,
  eu: SPANISH,
  fi: SWEDISH,
  fr: 'azertyuiop qsdfghjklm wxcvbn',
  gl: SPANISH,
  hr: CROATIAN,
  id: QWERTY,
  it: QWERTY,
  ms: QWERTY,
  nb: NORWEGIAN,
  nl: QWERTY,
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: `${QWERTY} ąćęłńóśźż`,
  pt: QWERTY,
  ru: 'йцукенгшщзхъ фывапролджэ ячсмитьбю',
  sl: CROATIAN,
  sv: SWEDISH,
  tr: 'qwertyuıopğü asdfghjklşi zxcvbnmöç',
  uk: 'йцукенгшщзхї фівапролджє ячсмитьбюґ',
};
const KEYS_IN_A_ROW = 11;
/** With fewer of its keys than this share, a layout would not be recognized. */
const MIN_SHARE_OF_LAYOUT = 2 / 3;

/** Splits the keys into as few rows as will hold them, all of about one length. */
export function evenRows(keys: readonly string[], keysInARow: number): string[][] {
  const rows = Math.ceil(keys.length / keysInARow);
  const start = (row: number): number => Math.ceil((row * keys.length) / rows);
  return Array.from({ length: rows }, (_, row) => keys.slice(start(row), start(row + 1)));
}

/**
 * Puts the keys where the language's keyboard has them. Other keys join the last row if they fit
 * there, or else get rows of their own. With no layout, the keys keep their order, in even rows.
 */
export function keyRows(keys: readonly string[], language: string): string[][] {
  const layout = LAYOUTS[language]?.split(' ').map((row) => Array.from(row)) ?? [];
  const rows = layout.map((row) => row.filter((key) => keys.includes(key)));
  const placed = rows.flat();
  if (placed.length <= MIN_SHARE_OF_LAYOUT * layout.flat().length)
    return evenRows(keys, KEYS_IN_A_ROW);

  const others = keys.filter((key) => !placed.includes(key));
  const lastRow = [...(rows.at(-1) ?? []), ...others];
  const widest = Math.max(...rows.map((row) => row.length));
  return lastRow.length <= widest
    ? [...rows.slice(0, -1), lastRow]
    : [...rows, ...evenRows(others, KEYS_IN_A_ROW)];
}
