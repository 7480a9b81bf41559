// Converts between a spreadsheet's column letters and numbers: A is 1, and AA is 27.

const BEFORE_A = 'A'.charCodeAt(0) - 1;

export function columnLetters(number: number): string {
  if (number <= 0) return '';
  const last = ((number - 1) % 26) + 1;
  return columnLetters((number - last) / 26) + String.fromCharCode(BEFORE_A + last);
}

export function columnNumber(letters: string): number {
  let number = 0;
  for (const each of letters.toUpperCase()) number = number * 26 + each.charCodeAt(0) - BEFORE_A;
  return number;
}
