// One whole `/soundslike` lookup. It takes and returns plain data, so it can run in a worker thread.
import { difference, soundex } from './model/soundex.js';
import type { Pronounced, Match, MatchKind, Unpronounceable, Sounds, Verdict } from './sounds.js';

export interface LookupRequest {
  readonly word: string;
  readonly match: MatchKind;
  /** A second word to compare the first with. */
  readonly compare?: string | undefined;
}

/** A word as it was typed, with its Soundex code and its pronunciation. */
export interface ReadWord {
  readonly word: string;
  /** Undefined if the word has no Latin letter. */
  readonly soundex: string | undefined;
  readonly pronunciation: Pronounced | Unpronounceable;
}

/** The second word. `difference` needs both Soundex codes, and `verdict` both pronunciations. */
export interface Comparison extends ReadWord {
  readonly difference: number | undefined;
  readonly verdict: Verdict | undefined;
}

export interface Lookup extends ReadWord {
  readonly match: MatchKind;
  /** The matches, best first. The app adds a meaning to the first few. */
  readonly matches: readonly (Match & { readonly meaning?: string | undefined })[];
  readonly compared: Comparison | undefined;
}

function readWord(sounds: Sounds, word: string): ReadWord {
  return { word, soundex: soundex(word), pronunciation: sounds.pronounce(word) };
}

function compareWords(sounds: Sounds, one: ReadWord, other: ReadWord): Comparison {
  return {
    ...other,
    difference: one.soundex && other.soundex ? difference(one.soundex, other.soundex) : undefined,
    verdict:
      one.pronunciation.kind === 'pronounced' && other.pronunciation.kind === 'pronounced'
        ? sounds.compare(one.pronunciation, other.pronunciation)
        : undefined,
  };
}

function findMatches(sounds: Sounds, { word, pronunciation }: ReadWord, match: MatchKind): Match[] {
  if (match === 'soundex') return sounds.soundexMatches(word);
  return pronunciation.kind === 'pronounced' ? sounds[match](pronunciation) : [];
}

export function lookUpSounds(sounds: Sounds, { word, match, compare }: LookupRequest): Lookup {
  const first = readWord(sounds, word);
  const compared =
    compare === undefined ? undefined : compareWords(sounds, first, readWord(sounds, compare));
  return { ...first, match, matches: findMatches(sounds, first, match), compared };
}
