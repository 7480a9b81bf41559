import type { Entry } from './lexicon.js';

/** A cost for each tier of the SCOWL word lists, which are not evenly spaced in frequency. */
// prettier-ignore
const RARITY: Readonly<Record<number, number>> = {
  10: 0, 20: 0.7, 35: 1.7, 40: 2, 50: 2.6, 55: 3, 60: 3.2, 70: 3.8,
};

export function tierRarity(tier: number): number {
  return RARITY[tier] ?? 0;
}

/** Scores better-known words lower. Uses are capped, or words like "the" would always win. */
export function obscurity({ tier, uses }: Entry): number {
  return tierRarity(tier) - Math.min(5, Math.log1p(uses)) / 4;
}
