// Tells a bad attempt at a word from no attempt at all.
import type { Ranking } from './ranking.js';
import type { Pronounced } from '../sounds.js';

/** Below this, a spelling could be English whether or not any word is near it. */
const MAX_PLAUSIBLE_ODDNESS = 3.9;
/** Above this, letters drawn at random explain a spelling better than English does. */
const CHANCE_ODDNESS = Math.log(26);
/** How near a word must be to explain an implausible spelling as a slip. */
const TYPO_DISTANCE = { base: 5, perLetter: 0.6, most: 14 };
/** And how likely the best such slip must be: the odder the spelling, the likelier. */
const TYPO_COST = { base: 3, perLetter: 0.4, perOddness: 1 };
/** One letter or a short run, over and over. */
const LONG_REPEAT = /^(.)\1{2,}$|^(.{2,4})\2{3,}.?$|(.)\3{7}/;
const ANY_REPEAT = /^(.{2,4})\1+$/;
const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm', 'abcdefghijklmnopqrstuvwxyz'];
const MIN_KEYS_IN_A_ROW = 3;

/** Along the keyboard or the alphabet, either way. */
function followsKeyRow(letters: string): boolean {
  const backwards = letters.split('').reverse().join('');
  return (
    letters.length >= MIN_KEYS_IN_A_ROW &&
    KEY_ROWS.some((run) => run.includes(letters) || run.includes(backwards))
  );
}

function isLikelyTypo(ranking: Ranking, query: Pronounced): boolean {
  const { length } = query.letters;
  const reach = Math.min(TYPO_DISTANCE.most, TYPO_DISTANCE.base + TYPO_DISTANCE.perLetter * length);
  const maxCost =
    TYPO_COST.base +
    TYPO_COST.perLetter * length -
    TYPO_COST.perOddness * (query.oddness - MAX_PLAUSIBLE_ODDNESS);
  const ranked = ranking.rank(query);
  return (
    ranked.some(({ distance }) => distance <= reach) && ranked.some(({ cost }) => cost <= maxCost)
  );
}

export function isGibberish(ranking: Ranking, query: Pronounced): boolean {
  const { letters, oddness } = query;
  if (!query.guessed || query.isReal) return false;
  if (query.readings.length === 0 || LONG_REPEAT.test(letters)) return true;
  if (oddness > CHANCE_ODDNESS && followsKeyRow(letters)) return true;
  return (
    oddness > MAX_PLAUSIBLE_ODDNESS && (ANY_REPEAT.test(letters) || !isLikelyTypo(ranking, query))
  );
}
