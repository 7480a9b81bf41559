import { bisect, FLAG, type Indexes, stringAt, type Words } from './model.js';
import { rhymeKey, soundKey } from './phonemes.js';
import { soundex } from './soundex.js';

/** All that the model knows about one word. `Words` in model.ts describes the fields. */
export interface Entry {
  readonly id: number;
  readonly word: string;
  readonly pronunciations: readonly string[];
  /** The usual pronunciation, which is the first. */
  readonly usual: string;
  readonly flags: number;
  readonly tier: number;
  readonly uses: number;
  /** The id of the lemma (the dictionary form), which a word shares with its inflections. */
  readonly family: number;
  readonly lemmaUses: number;
}

/** A word with one of its pronunciations. */
export interface WordPronunciation {
  readonly entry: Entry;
  readonly phonemes: string;
}

export function hasFlag(entry: Entry, flag: keyof typeof FLAG): boolean {
  return (entry.flags & FLAG[flag]) !== 0;
}

/** Returns the items that have the key. `order` must be sorted by `toKey`. */
function withKey(order: Uint32Array, toKey: (item: number) => string, key: string): number[] {
  const keyAt = (place: number): string => toKey(order[place] ?? 0);
  const start = bisect(0, order.length, (place) => keyAt(place) < key);
  const end = bisect(start, order.length, (place) => keyAt(place) === key);
  return Array.from(order.subarray(start, end));
}

/** Reads words out of the model's arrays. */
export class Lexicon {
  constructor(
    private readonly words: Words,
    private readonly indexes: Indexes,
  ) {}

  entry(id: number): Entry {
    const { firstPronunciation, flags, tier, uses, lemmaOffset } = this.words;
    const pronunciations: string[] = [];
    const end = firstPronunciation[id + 1] ?? 0;
    for (let index = firstPronunciation[id] ?? 0; index < end; index++) {
      pronunciations.push(this.#phonemes(index));
    }
    const family = id + (lemmaOffset[id] ?? 0);
    return {
      id,
      word: this.#word(id),
      pronunciations,
      usual: pronunciations[0] ?? '',
      flags: flags[id] ?? 0,
      tier: tier[id] ?? 0,
      uses: uses[id] ?? 0,
      family,
      lemmaUses: uses[family] ?? 0,
    };
  }

  find(word: string): Entry | undefined {
    const id = bisect(0, this.words.flags.length, (other) => this.#word(other) < word);
    return this.#word(id) === word ? this.entry(id) : undefined;
  }

  withSoundex(code: string): Entry[] {
    const toCode = (id: number): string => soundex(this.#word(id)) ?? '';
    return withKey(this.indexes.bySoundex, toCode, code).map((id) => this.entry(id));
  }

  soundingAs(phonemes: string): WordPronunciation[] {
    return this.#findSharingKey(this.indexes.bySound, soundKey, phonemes);
  }

  rhymingWith(phonemes: string): WordPronunciation[] {
    return this.#findSharingKey(this.indexes.byRhyme, rhymeKey, phonemes);
  }

  #findSharingKey(
    order: Uint32Array,
    toKey: (phonemes: string) => string,
    phonemes: string,
  ): WordPronunciation[] {
    const { firstPronunciation: first } = this.words;
    const found = withKey(order, (index) => toKey(this.#phonemes(index)), toKey(phonemes));
    return found.map((index) => ({
      // The word that owns a pronunciation is the last one whose pronunciations start by then.
      entry: this.entry(bisect(0, first.length, (id) => (first[id] ?? 0) <= index) - 1),
      phonemes: this.#phonemes(index),
    }));
  }

  #word(id: number): string {
    return stringAt(this.words.letters, this.words.firstLetter, id);
  }

  #phonemes(index: number): string {
    return stringAt(this.words.phonemes, this.words.firstPhoneme, index);
  }
}
