import { distance } from 'fastest-levenshtein';
import { latinLetters } from './latin.js';
import { soundex } from './soundex.js';

export interface RatedWord {
  readonly word: string;
  /** From 10, known to everyone, to 70. */
  readonly tier: number;
  /** How often the word occurs in a body of text. */
  readonly uses: number;
}

/** What being rare costs a match, in edits. */
function rarity({ tier, uses }: RatedWord): number {
  return tier / 30 - Math.log1p(uses) / 10;
}

export class SoundexIndex {
  readonly #byCode = new Map<string | undefined, RatedWord[]>();

  constructor(words: readonly RatedWord[]) {
    for (const entry of words) {
      const code = soundex(entry.word);
      const group = this.#byCode.get(code);
      if (group) group.push(entry);
      else this.#byCode.set(code, [entry]);
    }
  }

  /** The other words with the query's code, near and common ones first. */
  matches(query: string): string[] {
    const letters = latinLetters(query);
    return (this.#byCode.get(soundex(query)) ?? [])
      .filter(({ word }) => word !== letters)
      .map((entry) => ({ word: entry.word, cost: distance(letters, entry.word) + rarity(entry) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ word }) => word);
  }
}
