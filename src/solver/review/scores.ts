// Skill and luck, as docs/review.md defines them.
import type { Position } from '../position.js';

export const TOP_SCORE = 99;

/** Compares a guess's expected game length with the best one's. Wasting a whole turn scores 0. */
export function scoreSkill(expected: number, best: number): number {
  const wasted = Math.min(1, Math.max(0, expected - best));
  return Math.round(TOP_SCORE * (1 - wasted));
}

/** Luck is the share of possible answers that would have left more words. Ties count half. */
export function scoreLuck(position: Position, guess: number, answer: number): number {
  const { finder, candidates } = position;
  const sizes = new Int32Array(finder.patternCount);
  const patterns = finder.findAll(guess, candidates);
  for (const pattern of patterns) sizes[pattern] = (sizes[pattern] ?? 0) + 1;
  sizes[finder.win] = 0;
  const left = sizes[finder.findOne(guess, answer)] ?? 0;
  let worse = 0;
  for (const pattern of patterns) worse += (1 + Math.sign((sizes[pattern] ?? 0) - left)) / 2;
  return Math.round((TOP_SCORE * worse) / candidates.length);
}

export function meanScore(scores: readonly number[]): number | undefined {
  if (scores.length === 0) return undefined;
  return Math.round(scores.reduce((sum, score) => sum + score) / scores.length);
}
