// The sound model as it is stored: typed arrays that need no work before use.
// In every `first…` array, item i owns the places from first[i] up to first[i + 1].

/** Bits of a word's `flags`. */
export const FLAG = {
  /** May be a match. Other words can only be asked about. */
  offered: 1,
  /** In the ordinary vocabulary, as opposed to a name or a very rare word. */
  ordinary: 2,
  /** As a query, taken to be meant rather than misspelt. */
  real: 4,
  name: 8,
  /** Not in the pronouncing dictionary. */
  guessed: 16,
  /** An inflection with no meaning of its own. */
  inflected: 32,
  /** A built-in answer, and so well known and not grim. */
  answer: 64,
  british: 128,
  /** A person's name or a very rare word: a match only when it is very near. */
  fringe: 256,
  /** On the fringe and not in WordNet: only ever offered for a misspelling. */
  unexplained: 512,
} as const;

/** Words in alphabetical order, and their pronunciations, the usual one first. */
export interface Words {
  readonly letters: Uint8Array;
  readonly firstLetter: Uint32Array;
  readonly flags: Uint16Array;
  /** SCOWL tier, 10 commonest to 70. */
  readonly tier: Uint8Array;
  /** Uses in WordNet glosses. */
  readonly uses: Uint32Array;
  /** How far on in this list the word's lemma is. */
  readonly lemmaOffset: Int32Array;
  readonly firstPronunciation: Uint32Array;
  readonly phonemes: Uint8Array;
  readonly firstPhoneme: Uint32Array;
}

/** Numbers sorted by a key that is worked out when it is needed. */
export interface Indexes {
  /** Words, by Soundex code. */
  readonly bySoundex: Uint32Array;
  /** Pronunciations, by `soundKey`. */
  readonly bySound: Uint32Array;
  /** Pronunciations, by `rhymeKey`. */
  readonly byRhyme: Uint32Array;
}

/** Nodes are numbered level by level from the root, 0. */
export interface Trie {
  readonly symbol: Uint8Array;
  readonly firstChild: Uint32Array;
  /** The lowest tier, and the least and greatest length, of the words at or under a node. */
  readonly bestTier: Uint8Array;
  readonly shortest: Uint8Array;
  readonly longest: Uint8Array;
  /** The words that end at each node. */
  readonly firstWord: Uint32Array;
  readonly words: Uint32Array;
}

/** Letters are numbered from this character code. */
export const LETTER_A = 97;
export const WORD_START = 0;
export const WORD_END = 1;
/** Costs are negative log probabilities, stored in steps of this many nats. */
export const COST_STEP = 0.08;

/** A trie of runs of pairs, a pair being a letter and the phonemes that it stands for. */
export interface Ngrams {
  /** The pairs of each letter, a to z. They follow WORD_START and WORD_END. */
  readonly firstPair: Uint32Array;
  readonly pairPhonemes: Uint8Array;
  readonly firstPairPhoneme: Uint32Array;
  /** A node's last pair, and its cost after the others. */
  readonly pair: Uint16Array;
  readonly cost: Uint8Array;
  /** The rest leave out the longest runs, which are never a context. */
  readonly firstChild: Uint32Array;
  /** The node without its first pair, and the cost of falling back to it. */
  readonly shorter: Uint32Array;
  readonly backoff: Uint8Array;
}

export interface Model {
  readonly words: Words;
  readonly indexes: Indexes;
  readonly letterTrie: Trie;
  readonly phonemeTrie: Trie;
  readonly ngrams: Ngrams;
}

/** One of many strings that are stored end to end. */
export function stringAt(characters: Uint8Array, first: Uint32Array, item: number): string {
  let text = '';
  const end = first[item + 1] ?? 0;
  for (let place = first[item] ?? 0; place < end; place++) {
    text += String.fromCharCode(characters[place] ?? 0);
  }
  return text;
}

/** The first place from `start` that is not too early, or `end`. Early places must come first. */
export function bisect(start: number, end: number, isEarly: (place: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (isEarly(middle)) start = middle + 1;
    else end = middle;
  }
  return start;
}
