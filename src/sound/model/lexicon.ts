import { bisect, FLAG, type Indexes, stringAt, type Words } from './model.js';
import { rhymeKey, soundKey } from './phonemes.js';
import { soundex } from '../match/soundex.js';

export interface Entry {
  readonly id: number;
  readonly word: string;
  /** The usual one first. */
  readonly pronunciations: readonly string[];
  readonly flags: number;
  readonly tier: number;
  readonly uses: number;
  /** The lemma's id, which a word shares with its inflections. */
  readonly family: number;
  readonly lemmaUses: number;
}

/** A word as said in one of its ways. */
export interface Said {
  readonly entry: Entry;
  readonly phonemes: string;
}

export function is(entry: Entry, flag: keyof typeof FLAG): boolean {
  return (entry.flags & FLAG[flag]) !== 0;
}

export function usual({ pronunciations }: Entry): string {
  return pronunciations[0] ?? '';
}

function withKey(order: Uint32Array, keyOf: (item: number) => string, key: string): number[] {
  const keyAt = (place: number): string => keyOf(order[place] ?? 0);
  const start = bisect(0, order.length, (place) => keyAt(place) < key);
  const end = bisect(start, order.length, (place) => keyAt(place) === key);
  return Array.from(order.subarray(start, end));
}

/** Reads words out of the model's arrays. */
export class Lexicon {
  readonly #words: Words;
  readonly #indexes: Indexes;

  constructor(words: Words, indexes: Indexes) {
    this.#words = words;
    this.#indexes = indexes;
  }

  entry(id: number): Entry {
    const { firstPronunciation, flags, tier, uses, lemmaOffset } = this.#words;
    const pronunciations: string[] = [];
    for (let way = firstPronunciation[id] ?? 0; way < (firstPronunciation[id + 1] ?? 0); way++) {
      pronunciations.push(this.#phonemes(way));
    }
    const family = id + (lemmaOffset[id] ?? 0);
    return {
      id,
      word: this.#word(id),
      pronunciations,
      flags: flags[id] ?? 0,
      tier: tier[id] ?? 0,
      uses: uses[id] ?? 0,
      family,
      lemmaUses: uses[family] ?? 0,
    };
  }

  find(word: string): Entry | undefined {
    const id = bisect(0, this.#words.flags.length, (other) => this.#word(other) < word);
    return this.#word(id) === word ? this.entry(id) : undefined;
  }

  withCode(code: string): Entry[] {
    const codeOf = (id: number): string => soundex(this.#word(id)) ?? '';
    return withKey(this.#indexes.byCode, codeOf, code).map((id) => this.entry(id));
  }

  soundingAs(phonemes: string): Said[] {
    return this.#sharing(this.#indexes.bySound, soundKey, phonemes);
  }

  rhymingWith(phonemes: string): Said[] {
    return this.#sharing(this.#indexes.byRhyme, rhymeKey, phonemes);
  }

  #sharing(order: Uint32Array, keyOf: (phonemes: string) => string, phonemes: string): Said[] {
    const { firstPronunciation: first } = this.#words;
    return withKey(order, (way) => keyOf(this.#phonemes(way)), keyOf(phonemes)).map((way) => ({
      entry: this.entry(bisect(0, first.length, (id) => (first[id] ?? 0) <= way) - 1),
      phonemes: this.#phonemes(way),
    }));
  }

  #word(id: number): string {
    return stringAt(this.#words.letters, this.#words.firstLetter, id);
  }

  #phonemes(way: number): string {
    return stringAt(this.#words.phonemes, this.#words.firstPhoneme, way);
  }
}
