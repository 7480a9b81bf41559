export function percentile(values: readonly number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor((sorted.length * percent) / 100))] ?? NaN;
}

export function rounded(value: number, decimals = 1): number {
  return Number(value.toFixed(decimals));
}

export function waitFigures(waits: readonly number[]): Record<string, number> {
  return {
    guesses: waits.length,
    'median ms': rounded(percentile(waits, 50)),
    '99% ms': rounded(percentile(waits, 99)),
    'slowest ms': rounded(percentile(waits, 100)),
  };
}

export type Figures = Readonly<Record<string, number>>;

export function median(rounds: readonly Figures[], figure: string): number {
  return percentile(
    rounds.map((each) => each[figure] ?? NaN),
    50,
  );
}
