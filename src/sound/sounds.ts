export const MATCH_KINDS = ['closest', 'homophones', 'rhymes', 'soundex'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

/** One way to say a query. */
export interface Reading {
  /** A character for each phoneme: see phonemes.ts. */
  readonly phonemes: string;
  /** Negative log odds against the best reading. */
  readonly cost: number;
}

export interface Pronounced {
  readonly kind: 'pronounced';
  /** The query folded to a-z, a phrase run together. */
  readonly letters: string;
  /** The best pronunciation, with stress marks where known and no slashes. */
  readonly ipa: string;
  /** Not from the dictionary. */
  readonly guessed: boolean;
  /** Best first. */
  readonly readings: readonly Reading[];
  /** A real word or phrase, which is matched by sound alone. */
  readonly isReal: boolean;
  /** How unlike English the spelling is, in nats a letter. 0 for a real word. */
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

/** Every word returned is in lower-case a to z, is inoffensive, and is not the query. */
export interface Sounds {
  /** Up to 64 characters. Case, accents and stray punctuation do not matter. */
  pronounce(text: string): Pronounced | Unpronounceable;
  /** Up to ten, best first. Empty rather than junk. */
  closest(pronounced: Pronounced): Match[];
  /** All of them, common first. */
  homophones(pronounced: Pronounced): Match[];
  /** The commonest 200, by syllables and then common first. */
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
