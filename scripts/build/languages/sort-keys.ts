// Sorts millions of keys within the build's memory, by holding each as one 64-bit number.
import { endianness } from 'node:os';
import { MAX_LETTERS, MIN_LETTERS } from '../../../src/engine/language/letters.js';

/** Each half of a number is six digits in this base. A digit is a letter, and 0 pads a short key. */
const BASE = 40;
const HALF = MAX_LETTERS / 2;
const WEIGHTS = Array.from({ length: HALF }, (_, place) => BASE ** (HALF - 1 - place));
const [HIGH, LOW] = endianness() === 'LE' ? [1, 0] : [0, 1];

/**
 * Gives each key once, in the order that `<` gives. It drops a key that is too short or too long
 * for a board, or that has anything but the given letters, of which there may be 39.
 */
export function* sortKeys(keys: Iterable<string>, letters: Iterable<string>): Generator<string> {
  const codes = [0, ...[...new Set(letters)].sort().map((letter) => letter.charCodeAt(0))];
  if (codes.length > BASE) throw new Error(`An alphabet may have only ${BASE - 1} letters.`);
  const digits = new Float32Array(2 ** 16).fill(NaN);
  codes.forEach((code, digit) => (digits[code] = digit));

  const encode = (key: string, start: number): number => {
    let half = 0;
    for (let place = start; place < start + HALF; place++)
      half = half * BASE + (place < key.length ? (digits[key.charCodeAt(place)] ?? NaN) : 0);
    return half;
  };
  const decode = (high = 0, low = 0): string => {
    const key: number[] = [];
    for (let place = 0; place < MAX_LETTERS; place++) {
      const digit = Math.floor((place < HALF ? high : low) / (WEIGHTS[place % HALF] ?? 1)) % BASE;
      if (digit === 0) break;
      key.push(codes[digit] ?? 0);
    }
    return String.fromCharCode(...key);
  };

  let halves = new Uint32Array(1024);
  let used = 0;
  for (const key of keys) {
    if (key.length < MIN_LETTERS || key.length > MAX_LETTERS) continue;
    const high = encode(key, 0);
    const low = encode(key, HALF);
    if (Number.isNaN(high + low)) continue;
    if (used === halves.length) {
      const larger = new Uint32Array(2 * used);
      larger.set(halves);
      halves = larger;
    }
    halves[used + HIGH] = high;
    halves[used + LOW] = low;
    used += 2;
  }

  new BigUint64Array(halves.buffer, 0, used / 2).sort();
  for (let at = 0; at < used; at += 2) {
    const isRepeat = halves[at] === halves[at - 2] && halves[at + 1] === halves[at - 1];
    if (!isRepeat) yield decode(halves[at + HIGH], halves[at + LOW]);
  }
}
