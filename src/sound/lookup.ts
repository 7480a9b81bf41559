// One whole `/soundslike` lookup. It takes and returns plain data, so it can run in a worker thread.
import { MAX_CLOSEST } from './match/closest.js';
import { compare } from './match/compare.js';
import { rhymes } from './match/exact.js';
import type { Ranker } from './match/ranking.js';
import { difference, soundex } from './model/soundex.js';
import { capitaliseNames } from './names/capitals.js';
import { findNames, pronounceName } from './names/names.js';
import type { NameRanker } from './names/ranking.js';
import type { NearRhymeFinder } from './near-rhymes/near-rhymes.js';
import type { PhraseFinder } from './phrases/phrases.js';
import { sayEachWord } from './phrases/say-words.js';
import { addPhrases } from './phrases/with-phrases.js';
import { pronounce } from './pronounce/pronounce.js';
import { splitByPronunciation } from './query/heteronyms.js';
import { type Query, readQuery, withStress } from './query/query.js';
import {
  listByPronunciation,
  listClosest,
  listHomophones,
  listSoundex,
} from './query/word-lists.js';
import type { Match, MatchKind, Pronounced, Unpronounceable, Verdict } from './sounds.js';

/** With fewer rhymes than this, `rhymes` goes on to near rhymes. */
const ENOUGH_RHYMES = 5;

/** Each function loads its part on first use. */
export interface SoundData {
  readonly words: () => Ranker;
  readonly nearRhymes: () => NearRhymeFinder;
  readonly phrases: () => PhraseFinder;
  readonly names: () => NameRanker;
}

export interface LookupRequest {
  readonly word: string;
  readonly match: MatchKind;
  /** A second word to compare the first with. */
  readonly compare?: string | undefined;
  /** The most matches to give. Without it, each kind gives as many as a reply can page through. */
  readonly limit?: number | undefined;
  /** The reply may go to a whole channel, so everything in it is checked for rudeness. */
  readonly isPublic?: boolean | undefined;
}

/** A word as it was typed, with its Soundex code and its pronunciation. */
export interface ReadWord {
  readonly word: string;
  /** Undefined if the word has no Latin letter. */
  readonly soundex: string | undefined;
  readonly pronunciation: Pronounced | Unpronounceable;
  /** The word that was surely meant, if this is not a word itself. The pronunciation is then its. */
  readonly takenAs?: string | undefined;
  /** The IPA of each pronunciation, if it has several with their own meanings. */
  readonly pronunciations?: readonly string[] | undefined;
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
  /** Present only if rhymes were asked for and there are too few. The best come first. */
  readonly nearRhymes?: readonly Match[] | undefined;
  /** The query can be heard as a rude phrase. If `isPublic`, the other word and full names count too. */
  readonly soundsRude: boolean;
  readonly compared: Comparison | undefined;
}

type Found = Pick<Lookup, 'matches' | 'nearRhymes'> & Partial<Pick<Lookup, 'soundsRude'>>;

/** A name need not look like English, so it is never taken for gibberish, or as another word. */
function readAsName(data: SoundData, text: string): Query {
  const ranker = data.words();
  const asWord = pronounce(ranker.lexicon, ranker.model.ngrams, text);
  if (asWord.kind !== 'pronounced') return { text, asSpelt: asWord, pronunciation: asWord };
  return {
    text,
    asSpelt: pronounceName(data.names(), text),
    pronunciation: pronounceName(data.names(), text, (word) => withStress(ranker, word)),
  };
}

/** A phrase is made of the sounds that were typed, so its query is never taken as a word. */
function read(data: SoundData, word: string, kind: MatchKind): Query {
  if (kind === 'names') return readAsName(data, word);
  return readQuery(data.words(), word, kind !== 'phrases');
}

function describe({ lexicon }: Ranker, word: string, query: Query, kind: MatchKind): ReadWord {
  const { pronunciation } = query;
  const ways =
    pronunciation.kind === 'pronounced' && kind !== 'names'
      ? splitByPronunciation(lexicon, pronunciation)
      : [];
  const pronunciations = ways.length > 1 ? ways.map(({ ipa }) => ipa) : undefined;
  const takenAs = query.takenAs && capitaliseNames(query.takenAs);
  return { word, soundex: soundex(word), pronunciation, takenAs, pronunciations };
}

function compareWords(ranker: Ranker, one: ReadWord, other: ReadWord): Comparison {
  return {
    ...other,
    difference: one.soundex && other.soundex ? difference(one.soundex, other.soundex) : undefined,
    verdict:
      one.pronunciation.kind === 'pronounced' && other.pronunciation.kind === 'pronounced'
        ? compare(ranker, one.pronunciation, other.pronunciation)
        : undefined,
  };
}

function findNearRhymes(data: SoundData, query: Query, limit?: number): Match[] {
  const ranker = data.words();
  return listByPronunciation(ranker, query, (way) =>
    data.nearRhymes().find(ranker.lexicon, way, limit),
  );
}

function findRhymes(data: SoundData, query: Query, limit?: number): Found {
  const ranker = data.words();
  const matches = listByPronunciation(ranker, query, (way) => rhymes(ranker.lexicon, way, limit));
  if (matches.length >= ENOUGH_RHYMES) return { matches };
  return { matches, nearRhymes: findNearRhymes(data, query, limit).slice(0, limit) };
}

function findClosest(data: SoundData, query: Query, limit = MAX_CLOSEST): Found {
  if (query.asSpelt.kind !== 'pronounced') return { matches: [] };
  const words = listClosest(data.words(), query, limit);
  const spoken = sayEachWord(data.words(), query.text);
  const { matches, soundsRude } = addPhrases(data.phrases, spoken, query.asSpelt.isReal, words);
  return { matches: matches.slice(0, limit), soundsRude };
}

function findMatches(data: SoundData, query: Query, { word, match, limit }: LookupRequest): Found {
  switch (match) {
    case 'closest':
      return findClosest(data, query, limit);
    case 'homophones':
      return { matches: listHomophones(data.words(), query) };
    case 'rhymes':
      return findRhymes(data, query, limit);
    case 'near-rhymes':
      return { matches: findNearRhymes(data, query, limit) };
    case 'phrases':
      if (query.asSpelt.kind !== 'pronounced') return { matches: [] };
      return data.phrases().find(sayEachWord(data.words(), query.text), limit);
    case 'names':
      if (query.asSpelt.kind !== 'pronounced') return { matches: [] };
      return { matches: findNames(data.names(), word, query.asSpelt, limit) };
    case 'soundex':
      return { matches: listSoundex(data.words(), word) };
  }
}

function isRudePhrase(data: SoundData, text: string): boolean {
  const words = sayEachWord(data.words(), text);
  return words.length > 1 && data.phrases().find(words).soundsRude;
}

function withCapitals(match: Match): Match {
  return { ...match, word: capitaliseNames(match.word) };
}

export function lookUpSounds(data: SoundData, request: LookupRequest): Lookup {
  const { word, match, compare: other, limit, isPublic = false } = request;
  const ranker = data.words();
  const query = read(data, word, match);
  const found = findMatches(data, query, request);
  const matches = found.matches.slice(0, limit).map(withCapitals);
  const nearRhymes = found.nearRhymes?.map(withCapitals);
  const first = describe(ranker, word, query, match);
  const compared =
    other === undefined
      ? other
      : compareWords(ranker, first, describe(ranker, other, read(data, other, match), match));
  const unchecked = [
    found.soundsRude === undefined ? query.text : '',
    compared?.takenAs ?? other ?? '',
    ...(match === 'names' ? matches.map((name) => name.word) : []),
  ];
  const soundsRude =
    found.soundsRude === true || (isPublic && unchecked.some((text) => isRudePhrase(data, text)));
  return { ...first, match, matches, nearRhymes, soundsRude, compared };
}
