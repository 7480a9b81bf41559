// A spreadsheet's names for its columns: A is 1, and AA is 27.

const BEFORE_A = 'A'.charCodeAt(0) - 1;

export function columnLetters(number: number): string {
  if (number <= 0) return '';
  const last = ((number - 1) % 26) + 1;
  return columnLetters((number - last) / 26) + String.fromCharCode(BEFORE_A + last);
}

export function columnNumber(letters: string): number {
  const codes = Array.from(letters.toUpperCase(), (letter) => letter.charCodeAt(0) - BEFORE_A);
  return codes.reduce((number, code) => number * 26 + code, 0);
}
