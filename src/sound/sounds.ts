export const MATCH_KINDS = ['closest', 'homophones', 'rhymes', 'soundex'] as const;

export interface Heard {
  readonly kind: 'heard';
  /** The query folded to a-z, a phrase run together. */
  readonly letters: string;
  /** The best pronunciation, with stress marks where known and no slashes. */
  readonly ipa: string;
  /** Not from the dictionary. */
  readonly guessed: boolean;
}

export interface NotHeard {
  readonly kind: 'not-heard';
  readonly reason: 'no-letters' | 'digits' | 'other-script' | 'gibberish';
}

export interface Match {
  readonly word: string;
  readonly ipa: string;
  readonly syllables: number;
}

export type Verdict = 'same' | 'rhymes' | 'close' | 'different';

export interface Sounds {
  hear(text: string): Heard | NotHeard;
  closest(heard: Heard): Match[];
  homophones(heard: Heard): Match[];
  rhymes(heard: Heard): Match[];
  sameCode(text: string): Match[];
  compare(one: Heard, other: Heard): Verdict;
  hintFor(
    answer: string,
  ): { readonly word: string; readonly relation: 'rhymes' | 'close' } | undefined;
}
