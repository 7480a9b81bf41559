// Tells a bad attempt at a word from no attempt at all.
import type { Ranking } from '../match/ranking.js';
import type { Heard } from '../sounds.js';

/** Below this, a spelling could be English whether or not any word is near it. */
const MAX_PLAUSIBLE_ODDNESS = 3.9;
/** Above this, letters drawn at random explain a spelling better than English does. */
const CHANCE_ODDNESS = Math.log(26);
/** How near a word must be to explain an implausible spelling as a slip. */
const SLIP = { base: 5, perLetter: 0.6, most: 14 };
/** And how likely the best such slip must be: the odder the spelling, the likelier. */
const SLIP_COST = { base: 3, perLetter: 0.4, perOddness: 1 };
/** One letter or a short run, over and over. */
const DRONE = /^(.)\1{2,}$|^(.{2,4})\2{3,}.?$|(.)\3{7}/;
const ECHO = /^(.{2,4})\1+$/;
const RUNS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm', 'abcdefghijklmnopqrstuvwxyz'];
const MIN_RUN = 3;

/** Along the keyboard or the alphabet, either way. */
function isRun(letters: string): boolean {
  const backwards = letters.split('').reverse().join('');
  return (
    letters.length >= MIN_RUN &&
    RUNS.some((run) => run.includes(letters) || run.includes(backwards))
  );
}

function isSlip(ranking: Ranking, heard: Heard): boolean {
  const { length } = heard.letters;
  const reach = Math.min(SLIP.most, SLIP.base + SLIP.perLetter * length);
  const maxCost =
    SLIP_COST.base +
    SLIP_COST.perLetter * length -
    SLIP_COST.perOddness * (heard.oddness - MAX_PLAUSIBLE_ODDNESS);
  const ranked = ranking.rank(heard);
  return (
    ranked.some(({ distance }) => distance <= reach) && ranked.some(({ cost }) => cost <= maxCost)
  );
}

export function isGibberish(ranking: Ranking, heard: Heard): boolean {
  const { letters, oddness } = heard;
  if (!heard.guessed || heard.isReal) return false;
  if (heard.readings.length === 0 || DRONE.test(letters)) return true;
  if (oddness > CHANCE_ODDNESS && isRun(letters)) return true;
  return oddness > MAX_PLAUSIBLE_ODDNESS && (ECHO.test(letters) || !isSlip(ranking, heard));
}
