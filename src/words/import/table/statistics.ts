/** The fraction of the items that pass the test. It is 0 if there are no items. */
export function share<T>(items: readonly T[], passes: (item: T, index: number) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}

export function distinctShare(items: readonly unknown[]): number {
  return new Set(items).size / (items.length || 1);
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)] ?? 0;
}

/** Returns the value that makes up nine in ten of the values, if there is one. */
export function usualValue<T>(values: readonly T[]): T | undefined {
  return [...new Set(values)].find((value) => share(values, (each) => each === value) >= 0.9);
}
