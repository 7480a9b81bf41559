import type { Entry } from './lexicon.js';

/** SCOWL's tiers are not evenly spaced in frequency. */
// prettier-ignore
const RARITY: Readonly<Record<number, number>> = {
  10: 0, 20: 0.7, 35: 1.7, 40: 2, 50: 2.6, 55: 3, 60: 3.2, 70: 3.8,
};

export function tierRarity(tier: number): number {
  return RARITY[tier] ?? 0;
}

/** Lower for better-known words. Past a point, more uses only mark a word as grammatical. */
export function obscurity({ tier, uses }: Entry): number {
  return tierRarity(tier) - Math.min(5, Math.log1p(uses)) / 4;
}
