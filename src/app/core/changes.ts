/** The changes that a command's optional options ask for. Undefined leaves a value as it is. */
export type Changes<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

export function withChanges<T extends object>(current: T, changes: Changes<NoInfer<T>>): T {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...current, ...Object.fromEntries(given) };
}
