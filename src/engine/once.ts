/** Makes a value when it is first wanted, and keeps it, so that the start does not wait for it. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
