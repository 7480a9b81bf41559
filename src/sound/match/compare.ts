import { likelyReadings } from './exact.js';
import { rhymeKey, soundKey } from '../model/phonemes.js';
import type { Heard, Verdict } from '../sounds.js';
import type { Tables } from '../model/tables.js';

/** One change in a short word, and two or three in a long one. */
const CLOSE = { base: 4.4, perPhoneme: 0.6 };

export function isClose(distance: number, one: string, other: string): boolean {
  return distance <= CLOSE.base + CLOSE.perPhoneme * Math.min(one.length, other.length);
}

/** The same whichever comes first. */
export function compare({ plainSound }: Tables, one: Heard, other: Heard): Verdict {
  const ours = likelyReadings(one);
  const theirs = likelyReadings(other);
  const share = (keyOf: (phonemes: string) => string): boolean =>
    ours.some((phonemes) => theirs.map(keyOf).includes(keyOf(phonemes)));
  if (share(soundKey)) return 'same';
  if (share(rhymeKey)) return 'rhymes';

  const distance = Math.min(
    plainSound.against(one)({ pronunciations: theirs }),
    plainSound.against(other)({ pronunciations: ours }),
  );
  return isClose(distance, ours[0] ?? '', theirs[0] ?? '') ? 'close' : 'different';
}
