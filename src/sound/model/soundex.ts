import { latinLetters } from './latin.js';

export const CODE_LENGTH = 4;

/** A letter's digit is the place of its group. Vowels are group 0, which is never written. */
const GROUPS = ['aeiouy', 'bfpv', 'cgjkqsxz', 'dt', 'l', 'mn', 'r'];

function soundexDigit(letter: string): number {
  return GROUPS.findIndex((group) => group.includes(letter));
}

/** American Soundex, as in SQL Server. Text with no Latin letter has no code. */
export function soundex(text: string): string | undefined {
  const [first, ...rest] = latinLetters(text);
  if (first === undefined) return undefined;

  let code = first.toUpperCase();
  let previous = soundexDigit(first);
  for (const letter of rest) {
    // Unlike vowels, H and W do not separate consonants of one group.
    if (letter === 'h' || letter === 'w') continue;
    const digit = soundexDigit(letter);
    if (digit > 0 && digit !== previous) code += String(digit);
    previous = digit;
  }
  return code.padEnd(CODE_LENGTH, '0').slice(0, CODE_LENGTH);
}

/** SQL Server's DIFFERENCE: the number of places, 0 to 4, in which two codes agree. */
export function difference(code: string, other: string): number {
  return Array.from(code).filter((character, place) => character === other[place]).length;
}
