// Marks the stress of a guessed pronunciation. Each vowel is scored by adding up a learnt weight for
// each of its traits. The weights are found by a hash of the trait, so no names are stored.
import { isReduced, isVowel, PRIMARY, SECONDARY, STRESS_STEP, toCodes } from '../model/phonemes.js';

export const STRESS_WEIGHTS = 2 ** 18;

/** A spelling, and its phonemes without stress. */
interface Unstressed {
  readonly letters: string;
  readonly phonemes: string;
}

function hash(text: string, seed: number): number {
  let value = seed;
  for (let place = 0; place < text.length; place++)
    value = Math.imul(value ^ text.charCodeAt(place), 0x01000193);
  return (value ^ (value >>> 15)) & (STRESS_WEIGHTS - 1);
}

function findVowels(phonemes: string): number[] {
  return toCodes(phonemes).flatMap((code, place) => (isVowel(code) ? [place] : []));
}

/** The places of the vowels that may be stressed: those that are not reduced. */
export function findFullVowels(phonemes: string): number[] {
  return findVowels(phonemes).filter((place) => !isReduced(phonemes.charCodeAt(place)));
}

/**
 * Lists which weights count for stressing the vowel at `place`. They are for the main stress, or
 * for a secondary one if the place of the main stress is given.
 */
export function listTraits(
  { letters, phonemes }: Unstressed,
  place: number,
  main?: number,
): number[] {
  const vowels = findVowels(phonemes);
  const before = vowels.indexOf(place);
  const after = vowels.length - 1 - before;
  const vowel = phonemes.charAt(place);
  const shape = vowels.map((other) => Number(isReduced(phonemes.charCodeAt(other)))).join('');
  const fromMain = main === undefined ? '' : before - vowels.indexOf(main);
  return [
    `${before} ${shape} ${fromMain}`,
    `${after} ${vowel} ${fromMain}`,
    `${before} ${vowel} ${vowels.length}`,
    phonemes.slice(place),
    phonemes.slice(0, place + 1),
    phonemes.slice(Math.max(0, place - 1), place + 3),
    `${before} ${vowels.map((other) => phonemes.charAt(other)).join('')}`,
    ...[2, 3, 4, 5].map((size) => `${after} ${letters.slice(-size)}`),
    ...[2, 3, 5].map((size) => `${before} ${letters.slice(0, size)}`),
  ].map((trait, kind) => hash(trait, 7919 * (2 * kind + (main === undefined ? 1 : 2))));
}

export function scoreTraits(weights: ArrayLike<number>, traits: Iterable<number>): number {
  let score = 0;
  for (const trait of traits) score += weights[trait] ?? 0;
  return score;
}

/** Gives one vowel the main stress, and any others a secondary one. Reduced vowels get none. */
export function markStress(weights: Int8Array, word: Unstressed): string {
  const full = findFullVowels(word.phonemes);
  const score = (place: number, main?: number): number =>
    scoreTraits(weights, listTraits(word, place, main));
  const scores = full.map((place) => score(place));
  const main = full[scores.indexOf(Math.max(...scores))];
  const codes = toCodes(word.phonemes).map((code, place) => {
    if (place === main) return code + STRESS_STEP * PRIMARY;
    return full.includes(place) && score(place, main) > 0 ? code + STRESS_STEP * SECONDARY : code;
  });
  return String.fromCharCode(...codes);
}
