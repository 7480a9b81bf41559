// Gathers the words near a query and puts them in order.
import { Aligner, type EditCosts } from '../costs/edits.js';
import { firstReading } from '../pronounce/hear.js';
import { type Entry, is, Lexicon } from '../model/lexicon.js';
import type { Model } from '../model/model.js';
import { obscurity } from '../model/rarity.js';
import { blend, prior } from './scoring.js';
import { search } from './search.js';
import type { Heard } from '../sounds.js';
import type { Tables } from '../model/tables.js';

const WORDS_PER_TRIE = 70;
const WORDS_FOR_REAL = 80;
/** What a real word's neighbours pay for being little known. */
const REAL = { obscurity: 0.6, name: 1, guessed: 0.3, inflected: 0.2, british: 0.6, fringe: 3 };

export interface Ranked {
  readonly entry: Entry;
  /** From the query alone, before how likely the word is. */
  readonly distance: number;
  readonly cost: number;
}

export class Ranking {
  readonly lexicon: Lexicon;
  readonly tables: Tables;
  readonly #model: Model;

  constructor(model: Model, tables: Tables) {
    this.lexicon = new Lexicon(model.words, model.indexes);
    this.tables = tables;
    this.#model = model;
  }

  /** Best first, and without the query. */
  rank(heard: Heard): Ranked[] {
    const ranked = heard.isReal ? this.#asRealWord(heard) : this.#asMisspelling(heard);
    return ranked.sort((a, b) => a.cost - b.cost || a.entry.id - b.entry.id);
  }

  #asMisspelling(heard: Heard): Ranked[] {
    const { letterTrie, words } = this.#model;
    const { tables } = this;
    const letters = new Aligner(heard.letters, tables.searchLetters);
    const sound = tables.sound.against(heard);
    const spelling = tables.spelling.against(heard);
    const unlikeliness = prior(tables.prior, heard, tables.letterSounds);
    return this.#candidates(heard, [
      ...this.#nearInSound(heard, tables.searchSounds, WORDS_PER_TRIE),
      ...search(letterTrie, words.tier, letters, WORDS_PER_TRIE),
    ]).map((entry) => {
      const distance = blend(sound(entry), spelling(entry));
      return { entry, distance, cost: distance + unlikeliness(entry) };
    });
  }

  #asRealWord(heard: Heard): Ranked[] {
    const { plainSound } = this.tables;
    const sound = plainSound.against(heard);
    const near = this.#nearInSound(heard, plainSound.costs, WORDS_FOR_REAL);
    return this.#candidates(heard, near).map((entry) => {
      const distance = sound(entry);
      const cost =
        distance +
        REAL.obscurity * obscurity(entry) +
        (is(entry, 'name') ? REAL.name : 0) +
        (is(entry, 'british') ? REAL.british : 0) +
        (is(entry, 'fringe') && !is(entry, 'name') ? REAL.fringe : 0) +
        (is(entry, 'guessed') ? REAL.guessed : 0) +
        (is(entry, 'inflected') ? REAL.inflected : 0);
      return { entry, distance, cost };
    });
  }

  #nearInSound({ readings }: Heard, costs: EditCosts, count: number): number[] {
    const { phonemeTrie, words } = this.#model;
    const phonemes = new Aligner(firstReading(readings), costs);
    return search(phonemeTrie, words.tier, phonemes, count);
  }

  /** The search follows only the best reading, so exact matches of the others are added. */
  #candidates({ letters, readings }: Heard, near: readonly number[]): Entry[] {
    const exact = readings.flatMap(({ phonemes }) => this.lexicon.soundingAs(phonemes));
    return [...new Set([...near, ...exact.map(({ entry }) => entry.id)])]
      .map((id) => this.lexicon.entry(id))
      .filter(({ word }) => word !== letters);
  }
}
