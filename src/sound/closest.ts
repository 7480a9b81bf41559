// Cuts a ranking down to a list worth showing.
import type { Entry } from './lexicon.js';
import type { Ranked, Ranking } from './ranking.js';
import type { Heard } from './sounds.js';

export const MAX_CLOSEST = 10;
/** The furthest that a match may be: a longer query has more room for mistakes. */
const REACH = { base: 12, perLetter: 1.2, most: 28 };
/** A word that costs this much more than the first is only filling the list. */
const MAX_LAG = 14;

function isInReach({ distance }: Ranked, { letters }: Heard): boolean {
  return distance <= Math.min(REACH.most, REACH.base + REACH.perLetter * letters.length);
}

/** A real word's own inflections are no news, and one form of any other word is enough. */
function withoutRepeats(ranked: readonly Ranked[], own: Entry | undefined): Ranked[] {
  const families = new Set([own?.family]);
  return ranked.filter(({ entry, distance }) => {
    const isRepeat = families.has(entry.family);
    families.add(entry.family);
    return !isRepeat || distance === 0;
  });
}

export function closest(ranking: Ranking, heard: Heard): Entry[] {
  const near = ranking.rank(heard).filter((ranked) => isInReach(ranked, heard));
  const shown = heard.isReal ? withoutRepeats(near, ranking.lexicon.find(heard.letters)) : near;
  const limit = (shown[0]?.cost ?? 0) + MAX_LAG;
  return shown
    .filter(({ cost }) => cost <= limit)
    .slice(0, MAX_CLOSEST)
    .map(({ entry }) => entry);
}
