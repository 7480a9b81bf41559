// Skill and luck, as docs/review.md defines them.
import type { Position } from '../position.js';

export const TOP_SCORE = 99;

/** A guess that tells nothing wastes one whole turn, and scores 0. */
export function skillOf(expected: number, best: number): number {
  const wasted = Math.min(1, Math.max(0, expected - best));
  return Math.round(TOP_SCORE * (1 - wasted));
}

/** The share of the candidates that would have left more words. Ties count half. */
export function luckOf(position: Position, guess: number, answer: number): number {
  const { marker, candidates } = position;
  const sizes = new Int32Array(marker.patternCount);
  const patterns = marker.mark(guess, candidates);
  for (const pattern of patterns) sizes[pattern] = (sizes[pattern] ?? 0) + 1;
  sizes[marker.win] = 0;
  const left = sizes[marker.markOne(guess, answer)] ?? 0;
  let worse = 0;
  for (const pattern of patterns) worse += (1 + Math.sign((sizes[pattern] ?? 0) - left)) / 2;
  return Math.round((TOP_SCORE * worse) / candidates.length);
}

export function meanScore(scores: readonly number[]): number | undefined {
  if (scores.length === 0) return undefined;
  return Math.round(scores.reduce((sum, score) => sum + score) / scores.length);
}
