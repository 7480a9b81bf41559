// Tells a bad attempt at a word from no attempt at all.
import type { Ranking } from './ranking.js';
import type { Heard } from './sounds.js';

/** Below this, a spelling could be English whether or not any word is near it. */
const MAX_PLAUSIBLE_ODDNESS = 3.9;
/** How near a word must be to explain an implausible spelling as a slip. */
const SLIP = { base: 5, perLetter: 0.6, most: 14 };
/** One letter or a short run, over and over. */
const DRONE = /^(.)\1{2,}$|^(.{2,4})\2{3,}.?$|(.)\3{7}/;

export function isGibberish(ranking: Ranking, heard: Heard): boolean {
  if (!heard.guessed || heard.isReal) return false;
  if (heard.readings.length === 0 || DRONE.test(heard.letters)) return true;
  if (heard.oddness <= MAX_PLAUSIBLE_ODDNESS) return false;
  const reach = Math.min(SLIP.most, SLIP.base + SLIP.perLetter * heard.letters.length);
  return ranking.rank(heard).every(({ distance }) => distance > reach);
}
