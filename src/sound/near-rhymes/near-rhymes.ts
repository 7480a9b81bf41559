// Finds words that all but rhyme with a query: "circle" and "turtle" for "purple".
import { likelyReadings } from '../match/exact.js';
import { type Entry, hasFlag, type Lexicon, type WordPronunciation } from '../model/lexicon.js';
import { bisect, stringAt } from '../model/model.js';
import { hasStress, rhymeKey, toCodes } from '../model/phonemes.js';
import type { Term } from '../phrases/hearing.js';
import { firstReading } from '../pronounce/pronounce.js';
import type { Pronounced } from '../sounds.js';
import { EndingCosts, measureAgainst } from './distance.js';
import { type Ending, listEndings } from './endings.js';
import { type NearRhymeModel, TRAIT_STEP, TRAITS } from './model.js';
import { type NearRhymeWeights, pairTerms, type RhymedWord, weigh } from './terms.js';

const MAX_NEAR_RHYMES = 100;
/** This many candidates, besides perfect rhymes, are given their whole cost. */
const SHORTLIST = 350;
/** Endings that are further apart than this do not rhyme at all. */
const MAX_DISTANCE = 12;
/** A shorter stem plus an ending is often another word: "his" is not a form of "hi". */
const MIN_STEM_LETTERS = 3;

export interface NearRhyme extends WordPronunciation, RhymedWord {
  readonly candidate: number;
  /** The query's ending that it is rhymed with. */
  readonly asked: Ending;
  readonly cost: number;
}

/** A word is rhymed as it is usually said with stress: "an" as in "fan". */
export function stressedPronunciation({ pronunciations }: Entry): string | undefined {
  return pronunciations.find(hasStress);
}

/** Goes by spelling too, because the lexicon links only some inflections to their lemmas. */
function areForms(one: string, other: string): boolean {
  const [stem, word] = one.length < other.length ? [one, other] : [other, one];
  return (
    stem.length >= MIN_STEM_LETTERS &&
    word.startsWith(stem) &&
    /^(s|es|ed|ing)$/.test(word.slice(stem.length))
  );
}

export class NearRhymeFinder {
  readonly costs: EndingCosts;
  /** What each candidate costs for its traits alone. */
  readonly #priors: Float32Array;
  /** The least of those for each ending. */
  readonly #leastPriors: Float32Array;

  constructor(
    private readonly model: NearRhymeModel,
    private readonly weights: NearRhymeWeights,
  ) {
    this.costs = new EndingCosts(weights);
    const scales = TRAITS.map((trait) => TRAIT_STEP * (weights[trait] ?? 0));
    this.#priors = new Float32Array(model.traits.length / TRAITS.length).map((_, candidate) =>
      scales.reduce((cost, scale, trait) => cost + scale * this.#trait(candidate, trait), 0),
    );
    this.#leastPriors = new Float32Array(model.firstSound.length - 1).map((_, ending) =>
      Math.min(
        ...this.#priors.subarray(model.firstCandidate[ending], model.firstCandidate[ending + 1]),
      ),
    );
  }

  /** The best come first. None is a perfect rhyme, or a form of the query. */
  find(lexicon: Lexicon, query: Pronounced, count = MAX_NEAR_RHYMES): NearRhyme[] {
    const said = firstReading(query.readings);
    const perfect = new Set(likelyReadings(query).map(rhymeKey));
    const own = lexicon.find(query.spelling);
    const isWanted = (entry: Entry): boolean =>
      hasFlag(entry, 'offered') &&
      entry.word !== query.letters &&
      entry.family !== own?.family &&
      !areForms(entry.word, query.letters) &&
      !entry.pronunciations.some((phonemes) => perfect.has(rhymeKey(phonemes)));

    const found = new Map<number, NearRhyme>();
    for (const { candidate, asked, cost } of this.#shortlist(
      listEndings(said),
      Math.max(SHORTLIST, 2 * count),
    )) {
      const entry = lexicon.find(stringAt(this.model.letters, this.model.firstLetter, candidate));
      const phonemes = entry && stressedPronunciation(entry);
      if (!phonemes || found.has(entry.id) || !isWanted(entry)) continue;
      const sounds = this.#ending(candidate);
      const match = { phonemes, ending: { sounds, start: phonemes.length - sounds.length } };
      const pairCost = weigh(this.weights, pairTerms({ phonemes: said, ending: asked }, match));
      found.set(entry.id, { ...match, entry, candidate, asked, cost: cost + pairCost });
    }
    return [...found.values()].sort((a, b) => a.cost - b.cost).slice(0, count);
  }

  traitTerms(candidate: number): Term[] {
    return TRAITS.map((name, trait) => [name, TRAIT_STEP * this.#trait(candidate, trait)]);
  }

  /** The cheapest candidates by their endings and traits, cheapest first. */
  #shortlist(
    endings: readonly Ending[],
    size: number,
  ): Pick<NearRhyme, 'candidate' | 'asked' | 'cost'>[] {
    const { endings: sounds, firstSound, firstCandidate } = this.model;
    let kept: Pick<NearRhyme, 'candidate' | 'asked' | 'cost'>[] = [];
    let limit = Infinity;
    const trim = (): void => {
      kept = kept.sort((a, b) => a.cost - b.cost).slice(0, size);
      limit = kept[size - 1]?.cost ?? Infinity;
    };
    for (const asked of endings) {
      const measure = measureAgainst(this.costs, toCodes(asked.sounds));
      const base = this.weights[`from ${asked.from}`] ?? 0;
      const vowels = this.costs.stressedVowels(asked.sounds.charCodeAt(0));
      const count = this.#leastPriors.length;
      // The search starts among the likeliest endings, so that most of the others can be skipped.
      const start = bisect(
        0,
        count,
        (other) => stringAt(sounds, firstSound, other) < asked.sounds.charAt(0),
      );
      for (let step = 0; step < count; step++) {
        const ending = (start + step) % count;
        const vowel = vowels[sounds[firstSound[ending] ?? 0] ?? 0] ?? 0;
        if (base + vowel + (this.#leastPriors[ending] ?? 0) >= limit) continue;
        const distance = measure(sounds, firstSound[ending] ?? 0, firstSound[ending + 1] ?? 0);
        if (distance > MAX_DISTANCE || (distance === 0 && asked.from === 'lastStress')) continue;
        const end = firstCandidate[ending + 1] ?? 0;
        for (let candidate = firstCandidate[ending] ?? 0; candidate < end; candidate++) {
          const cost = base + distance + (this.#priors[candidate] ?? 0);
          if (cost < limit) kept.push({ candidate, asked, cost });
        }
        if (kept.length > 2 * size) trim();
      }
    }
    trim();
    return kept;
  }

  #trait(candidate: number, trait: number): number {
    return this.model.traits[candidate * TRAITS.length + trait] ?? 0;
  }

  #ending(candidate: number): string {
    const { endings, firstSound, firstCandidate: first } = this.model;
    const ending = bisect(0, first.length, (other) => (first[other] ?? 0) <= candidate) - 1;
    return stringAt(endings, firstSound, ending);
  }
}
