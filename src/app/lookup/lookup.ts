import { difference, soundex } from '../../sound/match/soundex.js';
import type { Heard, Match, MATCH_KINDS, NotHeard, Sounds, Verdict } from '../../sound/sounds.js';
import type { App } from '../core/app.js';

export const MAX_QUERY_LENGTH = 64;
const MEANINGS_SHOWN = 3;

export type MatchKind = (typeof MATCH_KINDS)[number];

interface Query {
  readonly word: string;
  readonly match: MatchKind;
  readonly compare?: string | undefined;
}

export interface ReadWord {
  readonly word: string;
  /** Undefined if the word has no Latin letter. */
  readonly soundex: string | undefined;
  readonly heard: Heard | NotHeard;
}

/** Each finding is there only if both words allow it. */
export interface Comparison extends ReadWord {
  readonly difference: number | undefined;
  readonly verdict: Verdict | undefined;
}

export interface Lookup extends ReadWord {
  readonly match: MatchKind;
  /** Best first. Only the first few are given their meaning. */
  readonly matches: readonly (Match & { readonly meaning?: string | undefined })[];
  readonly compared: Comparison | undefined;
}

function read(sounds: Sounds, word: string): ReadWord {
  return { word, soundex: soundex(word), heard: sounds.hear(word) };
}

function comparison(sounds: Sounds, one: ReadWord, other: ReadWord): Comparison {
  return {
    ...other,
    difference: one.soundex && other.soundex ? difference(one.soundex, other.soundex) : undefined,
    verdict:
      one.heard.kind === 'heard' && other.heard.kind === 'heard'
        ? sounds.compare(one.heard, other.heard)
        : undefined,
  };
}

function matchesOf(sounds: Sounds, { word, heard }: ReadWord, match: MatchKind): Match[] {
  if (match === 'soundex') return sounds.sameCode(word);
  return heard.kind === 'heard' ? sounds[match](heard) : [];
}

export async function lookUp(
  app: Pick<App, 'english' | 'sounds'>,
  { word, match, compare }: Query,
): Promise<Lookup> {
  const sounds = await app.sounds();
  const query = read(sounds, word);
  const matches = matchesOf(sounds, query, match).map((found, index) =>
    index < MEANINGS_SHOWN
      ? { ...found, meaning: app.english.define(found.word.toLowerCase()) }
      : found,
  );
  const compared =
    compare === undefined ? undefined : comparison(sounds, query, read(sounds, compare));
  return { ...query, match, matches, compared };
}
