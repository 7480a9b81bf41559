import { likelyReadings } from './exact.js';
import { rhymeKey, soundKey } from '../model/phonemes.js';
import type { Pronounced, Verdict } from '../sounds.js';
import type { CostTables } from './cost-tables.js';

/** One change in a short word, and two or three in a long one. */
const CLOSE = { base: 4.4, perPhoneme: 0.6 };

export function isClose(distance: number, one: string, other: string): boolean {
  return distance <= CLOSE.base + CLOSE.perPhoneme * Math.min(one.length, other.length);
}

/** The same whichever comes first. */
export function compare(
  { realWordSound }: CostTables,
  one: Pronounced,
  other: Pronounced,
): Verdict {
  const ours = likelyReadings(one);
  const theirs = likelyReadings(other);
  const share = (toKey: (phonemes: string) => string): boolean =>
    ours.some((phonemes) => theirs.map(toKey).includes(toKey(phonemes)));
  if (share(soundKey)) return 'same';
  if (share(rhymeKey)) return 'rhymes';

  const distance = Math.min(
    realWordSound.against(one)({ pronunciations: theirs }),
    realWordSound.against(other)({ pronunciations: ours }),
  );
  return isClose(distance, ours[0] ?? '', theirs[0] ?? '') ? 'close' : 'different';
}
