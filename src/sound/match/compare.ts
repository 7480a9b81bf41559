import { rhymeKey, soundKey } from '../model/phonemes.js';
import type { Pronounced, Verdict } from '../sounds.js';
import { likelyReadings } from './exact.js';
import type { Ranker } from './ranking.js';

/** The greatest distance that is "close": one change in a short word, two or three in a long. */
const CLOSE = { base: 4.4, perPhoneme: 0.6 };

export function isClose(distance: number, one: string, other: string): boolean {
  return distance <= CLOSE.base + CLOSE.perPhoneme * Math.min(one.length, other.length);
}

/** Says how alike two words sound. Their order does not matter. */
export function compare({ realWordSound }: Ranker, one: Pronounced, other: Pronounced): Verdict {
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
