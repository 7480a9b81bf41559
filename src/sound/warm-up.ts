// Code that has never run is many times slower, so a first query would hold up everything else.
// This runs each step of a query in small, growing doses, until it has been compiled.
import { Aligner } from './costs/edits.js';
import { hear } from './pronounce/hear.js';
import { Lexicon } from './model/lexicon.js';
import type { Model } from './model/model.js';
import { prior } from './match/scoring.js';
import { search } from './match/search.js';
import type { InTurn, Tables } from './model/tables.js';

const ROUNDS = 8;
const WORDS_PER_ROUND = 6;

export async function warmUp(model: Model, tables: Tables, inTurn: InTurn): Promise<void> {
  const { words, indexes, ngrams, letterTrie } = model;
  const lexicon = new Lexicon(words, indexes);
  for (let round = 1; round <= ROUNDS; round++) {
    const { word } = lexicon.entry(Math.floor((round * words.flags.length) / (ROUNDS + 1)));
    // Backwards, a word is a spelling that has to be guessed at.
    const query = word.split('').reverse().join('').slice(0, round);
    const heard = await inTurn(() => hear(lexicon, ngrams, query));
    if (heard.kind !== 'heard') continue;

    const aligner = new Aligner(query, tables.searchLetters);
    const near = await inTurn(() =>
      search(letterTrie, words.tier, aligner, round * WORDS_PER_ROUND),
    );
    for (const score of [
      tables.sound.against(heard),
      tables.spelling.against(heard),
      prior(tables.prior, heard, tables.letterSounds),
    ]) {
      await inTurn(() => near.map((id) => score(lexicon.entry(id))));
    }
  }
}
