export interface Score {
  readonly userId: string;
  readonly points: number;
}

export interface Ranked extends Score {
  readonly rank: number;
}

/** Sorts by points, highest first. Ties share a rank, and use up those after it: 1, 1, 3. */
export function rank(scores: readonly Score[]): Ranked[] {
  const sorted = scores.toSorted((a, b) => b.points - a.points || (a.userId < b.userId ? -1 : 1));
  let shared = 0;
  return sorted.map(({ userId, points }, index) => {
    if (points !== sorted[index - 1]?.points) shared = index + 1;
    return { userId, points, rank: shared };
  });
}
