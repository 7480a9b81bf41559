// The edit costs that the ranking looks up, worked out from its weights.
import type { EditCosts } from '../costs/edits.js';
import { letterSoundCosts } from '../costs/letter-sounds.js';
import type { Ngrams } from './model.js';
import { SoundScorer, SpellingScorer } from '../match/scoring.js';
import { REAL_WORD_COSTS, soundCosts } from '../costs/sound-costs.js';
import { spellingCosts } from '../costs/spelling-costs.js';
import { STARTING_WEIGHTS, type Weights } from './weights.js';

export interface Tables {
  /** Compares words that are both meant as typed. */
  readonly plainSound: SoundScorer;
  readonly sound: SoundScorer;
  readonly spelling: SpellingScorer;
  readonly letterSounds: EditCosts;
  /** Fitted edits are cheap, as other terms share their work. Alone, they would blunt the search. */
  readonly searchSounds: EditCosts;
  readonly searchLetters: EditCosts;
  readonly prior: Weights['prior'];
}

export function tablesFor(ngrams: Ngrams, weights: Weights): Tables {
  const plainSound = new SoundScorer(REAL_WORD_COSTS);
  return {
    plainSound,
    sound: new SoundScorer(weights.sound),
    spelling: new SpellingScorer(weights.spelling),
    letterSounds: letterSoundCosts(ngrams, plainSound.costs),
    searchSounds: soundCosts(STARTING_WEIGHTS.sound),
    searchLetters: spellingCosts(STARTING_WEIGHTS.spelling),
    prior: weights.prior,
  };
}
