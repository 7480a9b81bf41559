/** A uniformly random whole number from 0 up to, but not including, the bound. */
export type Random = (bound: number) => number;

interface Draw {
  readonly key: string;
  /** True if every word had been used, so that they all count as unused again. */
  readonly newRound: boolean;
}

export function pick<T>(items: readonly T[], random: Random): T | undefined {
  return items.length > 0 ? items[random(items.length)] : undefined;
}

/** Draws a random unused word. A new round does not start with the word that ended the last. */
export function draw(
  pool: readonly string[],
  used: ReadonlySet<string>,
  previous: string | undefined,
  random: Random,
): Draw | undefined {
  const unused = pool.filter((key) => !used.has(key));
  const newRound = unused.length === 0;
  const allowed = newRound ? pool : unused;
  const key =
    pick(
      allowed.filter((each) => each !== previous),
      random,
    ) ?? allowed[0];
  return key === undefined ? undefined : { key, newRound };
}

/** Up to `count` different numbers below `size`, each as likely as any other (Floyd's method). */
export function samplePositions(size: number, count: number, random: Random): number[] {
  const chosen = new Set<number>();
  for (let top = Math.max(0, size - count); top < size; top++) {
    const position = random(top + 1);
    chosen.add(chosen.has(position) ? top : position);
  }
  return [...chosen];
}
