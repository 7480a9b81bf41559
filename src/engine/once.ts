/** Returns a function that makes the value on its first call, and returns the same one after. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
