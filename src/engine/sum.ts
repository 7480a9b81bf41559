export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

export function toOneDecimal(number: number): number {
  return Math.round(10 * number) / 10;
}
