// The edit costs that the ranking needs, computed once from its weights.
import type { EditCosts } from '../costs/edits.js';
import { letterSoundCosts } from '../costs/letter-sounds.js';
import type { Ngrams } from '../model/model.js';
import { SoundScorer, SpellingScorer } from './scoring.js';
import { REAL_WORD_COSTS, soundCosts } from '../costs/sound-costs.js';
import { spellingCosts } from '../costs/spelling-costs.js';
import { STARTING_WEIGHTS, type Weights } from '../model/weights.js';

export interface CostTables {
  /** Scores a query that is a real word. `sound` and `spelling` score a misspelling. */
  readonly realWordSound: SoundScorer;
  readonly sound: SoundScorer;
  readonly spelling: SpellingScorer;
  readonly letterSounds: EditCosts;
  /** The trie search uses the starting weights. The fitted ones are too low to prune well. */
  readonly searchSounds: EditCosts;
  readonly searchLetters: EditCosts;
  readonly prior: Weights['prior'];
}

export function buildCostTables(ngrams: Ngrams, weights: Weights): CostTables {
  const realWordSound = new SoundScorer(REAL_WORD_COSTS);
  return {
    realWordSound,
    sound: new SoundScorer(weights.sound),
    spelling: new SpellingScorer(weights.spelling),
    letterSounds: letterSoundCosts(ngrams, realWordSound.costs),
    searchSounds: soundCosts(STARTING_WEIGHTS.sound),
    searchLetters: spellingCosts(STARTING_WEIGHTS.spelling),
    prior: weights.prior,
  };
}
