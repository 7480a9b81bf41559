import { closest } from './match/closest.js';
import { compare } from './match/compare.js';
import { homophones, rhymes, soundexMatches } from './match/exact.js';
import { isGibberish } from './match/gibberish.js';
import { pronounce } from './pronounce/pronounce.js';
import { findHint } from './match/hint.js';
import { toIpa } from './pronounce/ipa.js';
import { type Entry, type WordPronunciation, usualPronunciation } from './model/lexicon.js';
import type { Model } from './model/model.js';
import { countSyllables } from './model/phonemes.js';
import { Ranking } from './match/ranking.js';
import type { Match, Sounds } from './sounds.js';
import type { CostTables } from './match/cost-tables.js';

function toMatch({ entry, phonemes }: WordPronunciation): Match {
  return { word: entry.word, ipa: toIpa(phonemes), syllables: countSyllables(phonemes) };
}

function toUsualMatch(entry: Entry): Match {
  return toMatch({ entry, phonemes: usualPronunciation(entry) });
}

/** Binds each kind of lookup to one model. */
export function createSounds(model: Model, tables: CostTables): Sounds {
  const ranking = new Ranking(model, tables);
  const { lexicon } = ranking;
  return {
    pronounce: (text) => {
      const query = pronounce(lexicon, model.ngrams, text);
      const isRandom = query.kind === 'pronounced' && isGibberish(ranking, query);
      return isRandom ? { kind: 'unpronounceable', reason: 'gibberish' } : query;
    },
    closest: (query) => closest(ranking, query).map(toUsualMatch),
    homophones: (query) => homophones(lexicon, query).map(toMatch),
    rhymes: (query) => rhymes(lexicon, query).map(toMatch),
    soundexMatches: (text) => soundexMatches(lexicon, text).map(toUsualMatch),
    compare: (one, other) => compare(tables, one, other),
    findHint: (answer) => findHint(ranking, answer),
  };
}
