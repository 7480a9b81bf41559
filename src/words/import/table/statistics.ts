/** From 0 to 1, and 0 of nothing. */
export function share<T>(items: readonly T[], passes: (item: T, place: number) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}

export function distinctShare(items: readonly unknown[]): number {
  return new Set(items).size / (items.length || 1);
}

/** The upper of two middles. */
export function median(numbers: readonly number[]): number {
  return numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)] ?? 0;
}

/** The value that nine in ten share, if there is one. */
export function usualValue<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].find(([, count]) => count >= values.length * 0.9)?.[0];
}
