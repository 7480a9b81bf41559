import { fromArpabet, STRESS_STEP, toCodes } from '../../../src/sound/model/phonemes.js';
import { listEndings } from '../../../src/sound/near-rhymes/endings.js';

/** The codes of the ending of a word that is written in ARPAbet. */
export const ending = (said) => toCodes(listEndings(fromArpabet(said))[0].sounds);

export const inner = (name) => fromArpabet(name).charCodeAt(0);

export const final = (name) => inner(name) + STRESS_STEP;
