// What the sounds-like lookup offers to the rest of Wordz. docs/soundslike.md explains the method.
export const MATCH_KINDS = ['closest', 'homophones', 'rhymes', 'soundex'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

/** One possible pronunciation of a query, the text that a user asked about. */
export interface Reading {
  /** One character for each phoneme, as model/phonemes.ts describes. */
  readonly phonemes: string;
  /** How much less likely this reading is than the best one, as negative log odds. */
  readonly cost: number;
}

/** A query with its possible pronunciations. */
export interface Pronounced {
  readonly kind: 'pronounced';
  /** The query in lower-case a to z. The words of a phrase are joined. */
  readonly letters: string;
  /** The best pronunciation, with stress marks where known and no slashes. */
  readonly ipa: string;
  /** True if the pronunciation was guessed from the spelling, as the dictionary lacks it. */
  readonly guessed: boolean;
  /** The likeliest reading comes first. */
  readonly readings: readonly Reading[];
  /** True for a real word or phrase, which is matched by sound alone and not as a misspelling. */
  readonly isReal: boolean;
  /** How unlike English the spelling is, as negative log probability per letter. 0 if real. */
  readonly oddness: number;
}

export interface Unpronounceable {
  readonly kind: 'unpronounceable';
  readonly reason: 'no-letters' | 'digits' | 'other-script' | 'gibberish';
}

export interface Match {
  readonly word: string;
  readonly ipa: string;
  readonly syllables: number;
}

export type Verdict = 'same' | 'rhymes' | 'close' | 'different';

export interface Hint {
  readonly word: string;
  readonly relation: 'rhymes' | 'close';
}

/** Every word that a method returns is in lower-case a to z, inoffensive, and not the query. */
export interface Sounds {
  /** Takes up to 64 letters. Case, accents and stray punctuation do not matter. */
  pronounce(text: string): Pronounced | Unpronounceable;
  /** Up to ten words that sound like the query, best first. There are none if all are far off. */
  closest(pronounced: Pronounced): Match[];
  /** All words with the same sounds, commonest first. */
  homophones(pronounced: Pronounced): Match[];
  /** The 200 commonest rhymes, sorted by their number of syllables and then commonest first. */
  rhymes(pronounced: Pronounced): Match[];
  /** All ordinary words with the text's Soundex code, near and common ones first. */
  soundexMatches(text: string): Match[];
  compare(one: Pronounced, other: Pronounced): Verdict;
  /**
   * A well-known word that rhymes with the answer, or else sounds close, and does not give it away.
   * Always the same one. None where the answer's pronunciation is only a guess.
   */
  findHint(answer: string): Hint | undefined;
}
