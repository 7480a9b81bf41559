// What it costs to write each letter for each phoneme, whatever its neighbours are. A garbled query
// has no sensible reading as a whole, but its letters still follow the sounds of the word meant.
import { COST_STEP, LETTER_A, type Ngrams, stringAt } from '../model/model.js';
import { STRESS_STEP } from '../model/phonemes.js';
import { type EditCosts, SYMBOLS } from './edits.js';

const LETTERS = 26;
/** The cost of a letter for a sound that it never makes. */
const IMPOSSIBLE_COST = 7;
/** The extra cost of a silent letter, so that matching a letter to a sound is preferred. */
const SILENT = 0.5;
const DOUBLING = 0.5;

export function letterSoundCosts(ngrams: Ngrams, sound: EditCosts): EditCosts {
  const change = new Float32Array(SYMBOLS * SYMBOLS).fill(IMPOSSIBLE_COST);
  const extra = new Float32Array(SYMBOLS).fill(IMPOSSIBLE_COST);
  for (let place = 0; place < LETTERS; place++) {
    const letter = LETTER_A + place;
    const start = ngrams.firstPair[place] ?? 0;
    // The root's children, from node 1, are the pairs in order.
    const costs = ngrams.cost.subarray(start + 1, (ngrams.firstPair[place + 1] ?? 0) + 1);
    const least = Math.min(...costs);
    costs.forEach((steps, offset) => {
      const cost = COST_STEP * (steps - least);
      const phonemes = stringAt(ngrams.pairPhonemes, ngrams.firstPairPhoneme, start + offset);
      if (phonemes === '') extra[letter] = cost + SILENT;
      if (phonemes.length !== 1) return;
      for (let code = phonemes.charCodeAt(0); code < SYMBOLS; code += STRESS_STEP) {
        change[code * SYMBOLS + letter] = Math.min(IMPOSSIBLE_COST, cost);
      }
    });
  }
  return { change, extra, missing: sound.missing, doubling: DOUBLING, swap: Infinity };
}
