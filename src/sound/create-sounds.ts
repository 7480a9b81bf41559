import { closest } from './match/closest.js';
import { compare } from './match/compare.js';
import { homophones, rhymes, sameCode } from './match/exact.js';
import { isGibberish } from './pronounce/gibberish.js';
import { hear } from './pronounce/hear.js';
import { hintFor } from './match/hint.js';
import { toIpa } from './pronounce/ipa.js';
import { type Entry, type Said, usual } from './model/lexicon.js';
import type { Model } from './model/model.js';
import { syllablesIn } from './model/phonemes.js';
import { Ranking } from './match/ranking.js';
import type { Match, Sounds } from './sounds.js';
import type { Tables } from './model/tables.js';

function asSaid({ entry, phonemes }: Said): Match {
  return { word: entry.word, ipa: toIpa(phonemes), syllables: syllablesIn(phonemes) };
}

function asUsuallySaid(entry: Entry): Match {
  return asSaid({ entry, phonemes: usual(entry) });
}

export function createSounds(model: Model, tables: Tables): Sounds {
  const ranking = new Ranking(model, tables);
  const { lexicon } = ranking;
  return {
    hear: (text) => {
      const heard = hear(lexicon, model.ngrams, text);
      const isNoise = heard.kind === 'heard' && isGibberish(ranking, heard);
      return isNoise ? { kind: 'not-heard', reason: 'gibberish' } : heard;
    },
    closest: (heard) => closest(ranking, heard).map(asUsuallySaid),
    homophones: (heard) => homophones(lexicon, heard).map(asSaid),
    rhymes: (heard) => rhymes(lexicon, heard).map(asSaid),
    sameCode: (text) => sameCode(lexicon, text).map(asUsuallySaid),
    compare: (one, other) => compare(tables, one, other),
    hintFor: (answer) => hintFor(ranking, answer),
  };
}
