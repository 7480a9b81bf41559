// Hears a query as other words: "ice cream" as "I scream".
import { sum } from '../../engine/sum.js';
import { bisect, stringAt } from '../model/model.js';
import { countSyllables } from '../model/phonemes.js';
import { toIpa } from '../pronounce/ipa.js';
import type { Match } from '../sounds.js';
import { Decoder, listSteps, type PhraseQuery, type Run } from './decode.js';
import { hearingCosts, type HearingWeights, nearExactCosts } from './hearing.js';
import { LOG_STEP, type PhraseModel, WORD_FLAG } from './model.js';
import { Wording, type WordingWeights } from './wording.js';

const MAX_PHRASES = 10;
/** More are decoded than are shown, since some are dropped. */
const RUNS_DECODED = 24;
/** A phrase that costs this much more than the best is not shown. */
const MAX_COST_ABOVE_BEST = 8;
/**
 * A query sounds rude if its best phrase is rude and near, or if a phrase that costs little more is
 * rude and all but exact. Only the edits within the rude words count.
 */
const RUDE = { nearEdits: 2, exactEdits: 0.6, maxCostAboveBest: 3 };
/** The rarest word and name that a split may use, and its greatest cost for each of its words. */
const SPLIT = { maxRarity: 12.5, maxNameRarity: 10.8, maxCostPerWord: 8 };

const ENDING = /^(?:'?s|e[ds]|ing)?(?: |$)/;

export interface PhraseWeights {
  readonly hearing: HearingWeights;
  readonly wording: WordingWeights;
}

/** One word of a query, in lower case, with the phonemes that it is taken to have. */
export interface SpokenWord {
  readonly word: string;
  readonly phonemes: string;
}

export interface Phrases {
  /** The best comes first. None is the query itself, and none is rude. */
  readonly matches: readonly Match[];
  /** True if the query can well be heard as something rude. */
  readonly soundsRude: boolean;
}

/** True if the step is only a slip for one whole word of the query, which may well be honest. */
function isNearMiss({ before, end, edits }: Run, words: readonly SpokenWord[]): boolean {
  const starts = words.map((_, place) =>
    sum(words.slice(0, place).map(({ phonemes }) => phonemes.length)),
  );
  const word = words[starts.indexOf(before?.end ?? 0)];
  return edits > 0 && word?.phonemes.length === end - (before?.end ?? 0);
}

export class PhraseFinder {
  readonly decoder: Decoder;
  readonly #nearExact: Decoder;

  constructor(
    readonly model: PhraseModel,
    weights: PhraseWeights,
  ) {
    const wording = new Wording(model, weights.wording);
    this.decoder = new Decoder(model, hearingCosts(weights.hearing), wording);
    this.#nearExact = new Decoder(model, nearExactCosts(), wording);
  }

  /** Finds the words and phrases that the query could be heard as. */
  find(words: readonly SpokenWord[], limit = MAX_PHRASES): Phrases {
    const runs = this.#decode(this.decoder, words);
    const clean = runs.filter((run) => this.#rudeSteps(run).length === 0);
    const maxCost = (clean[0]?.cost ?? 0) + MAX_COST_ABOVE_BEST;
    const shown = clean.filter(({ cost }) => cost <= maxCost).slice(0, limit);
    const rivals = runs.filter(({ cost }) => cost <= (runs[0]?.cost ?? 0) + RUDE.maxCostAboveBest);
    const soundsRude = rivals.some((run, place) => {
      const steps = this.#rudeSteps(run);
      const maxEdits = place === 0 ? RUDE.nearEdits : RUDE.exactEdits;
      return (
        !steps.every((step) => isNearMiss(step, words)) &&
        sum(steps.map(({ edits }) => edits)) <= maxEdits
      );
    });
    return { matches: shown.map((run) => this.#toMatch(run)), soundsRude };
  }

  /** Finds everyday words that sound all but exactly like one word: "youth in Asia" for "euthanasia". */
  findSplit(word: SpokenWord): Match | undefined {
    const split = this.#decode(this.#nearExact, [word]).find((run) => this.#isGoodSplit(run, word));
    return split && this.#toMatch(split);
  }

  /** Gives the id of a word that is in lower case, if the model has it. */
  findWord(word: string): number | undefined {
    const id = bisect(
      0,
      this.model.flags.length,
      (other) => this.#spelling(other).toLowerCase() < word,
    );
    return this.#spelling(id).toLowerCase() === word ? id : undefined;
  }

  toQuery(words: readonly SpokenWord[]): PhraseQuery {
    return {
      phonemes: words.map(({ phonemes }) => phonemes).join(''),
      words: words.flatMap(({ word }) => this.findWord(word) ?? []),
    };
  }

  text(run: Run): string {
    return listSteps(run)
      .map(({ word }) => this.#spelling(word))
      .join(' ');
  }

  #decode(decoder: Decoder, words: readonly SpokenWord[]): Run[] {
    const asked = words.map(({ word }) => word).join(' ');
    return decoder
      .decode(this.toQuery(words), RUNS_DECODED)
      .filter((run) => this.text(run).toLowerCase() !== asked);
  }

  /** A split that only puts a space in the word, as "sun shine" does, tells nothing. */
  #isGoodSplit(run: Run, { word: asked, phonemes }: SpokenWord): boolean {
    const steps = listSteps(run);
    const { word: text, syllables } = this.#toMatch(run);
    return (
      steps.length > 1 &&
      syllables === countSyllables(phonemes) &&
      run.cost <= SPLIT.maxCostPerWord * steps.length &&
      steps.every(({ word }) => this.#isEveryday(word)) &&
      text.toLowerCase().replaceAll(' ', '') !== asked &&
      this.#rudeSteps(run).length === 0
    );
  }

  #isEveryday(word: number): boolean {
    const { flags, rarityInSpeech, rarityInBooks } = this.model;
    const isName = ((flags[word] ?? 0) & WORD_FLAG.name) !== 0;
    return (
      LOG_STEP * (rarityInSpeech[word] ?? 0) <= SPLIT.maxRarity &&
      LOG_STEP * (rarityInBooks[word] ?? 0) <= (isName ? SPLIT.maxNameRarity : SPLIT.maxRarity)
    );
  }

  /** The words of a run that are rude, alone or together. A rude phrase counts with any ending. */
  #rudeSteps(run: Run): Run[] {
    const { flags, rudePhrases } = this.model;
    const steps = listSteps(run);
    const words = steps.map(({ word }) => this.#spelling(word).toLowerCase());
    return steps.flatMap((step, place) => {
      if ((flags[step.word] ?? 0) & WORD_FLAG.rude) return step;
      const rest = words.slice(place).join(' ');
      const phrase = rudePhrases.find(
        (each) => rest.startsWith(each) && ENDING.test(rest.slice(each.length)),
      );
      return phrase ? steps.slice(place, place + phrase.split(' ').length) : [];
    });
  }

  #spelling(word: number): string {
    return stringAt(this.model.letters, this.model.firstLetter, word);
  }

  #toMatch(run: Run): Match {
    const { phonemes, firstPhoneme } = this.model;
    const words = listSteps(run).map(({ pronunciation }) =>
      stringAt(phonemes, firstPhoneme, pronunciation),
    );
    return {
      word: this.text(run),
      ipa: words.map(toIpa).join(' '),
      syllables: countSyllables(words.join('')),
    };
  }
}
