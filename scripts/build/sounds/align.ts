// Learns which letters make which sounds, by expectation maximisation. A pair is one letter with
// the zero to two phonemes that it makes. Each round counts the pairs in every way to split each
// word's phonemes among its letters, weighted by the chances that the last round gave.
import { LETTER_A } from '../../../src/sound/model/model.js';
import { PHONEMES, removeStress } from '../../../src/sound/model/phonemes.js';
import type { Dictionary } from './dictionary.js';

const ROUNDS = 4;
const MAX_PHONEMES = 2;
/** A word with a rarer pair than this is an abbreviation, foreign or mistyped. */
const MIN_PAIR_COUNT = 3;
const BASE = PHONEMES.length + 1;
/** A pair's number has three digits in BASE: its letter and two phonemes, with 0 for none. */
const PAIRS = 26 * BASE * BASE;
/** The row length of `ahead` and `behind`, which are indexed by letter and then by phoneme. */
const GRID = 64;
/** The starting chances of a letter making zero, one or two phonemes. */
const FIRST_CHANCES = [0.3, 1, 0.02];

interface Example {
  readonly word: string;
  readonly phonemes: string;
}

function pairAt({ word, phonemes }: Example, letter: number, start: number, size: number): number {
  const first = size > 0 ? phonemes.charCodeAt(start) + 1 : 0;
  const second = size > 1 ? phonemes.charCodeAt(start + 1) + 1 : 0;
  return ((word.charCodeAt(letter) - LETTER_A) * BASE + first) * BASE + second;
}

/** Turns a pair's number into its letter, counted from 0, and its phonemes. */
export function readPair(pair: number): { letter: number; phonemes: string } {
  const digits = [Math.floor(pair / BASE) % BASE, pair % BASE].filter((digit) => digit > 0);
  return {
    letter: Math.floor(pair / BASE / BASE),
    phonemes: String.fromCharCode(...digits.map((digit) => digit - 1)),
  };
}

const ahead = new Float64Array(GRID * GRID);
const behind = new Float64Array(GRID * GRID);

/**
 * Fills `ahead` with the chance of aligning the rest of the word from each letter and phoneme, over
 * all ways or only the best. Returns the chance for the whole word.
 */
function fillAhead(example: Example, chances: Float64Array, bestOnly: boolean): number {
  const { word, phonemes } = example;
  ahead.fill(0, 0, (word.length + 1) * GRID);
  ahead[word.length * GRID + phonemes.length] = 1;
  for (let letter = word.length - 1; letter >= 0; letter--) {
    for (let start = Math.min(phonemes.length, letter * MAX_PHONEMES); start >= 0; start--) {
      let total = 0;
      for (let size = 0; size <= MAX_PHONEMES; size++) {
        const rest = ahead[(letter + 1) * GRID + start + size] ?? 0;
        if (rest === 0) continue;
        const chance = rest * (chances[pairAt(example, letter, start, size)] ?? 0);
        total = bestOnly ? Math.max(total, chance) : total + chance;
      }
      ahead[letter * GRID + start] = total;
    }
  }
  return ahead[0] ?? 0;
}

/** Adds each pair's expected uses in one word to `counts`, by the forward-backward algorithm. */
function countPairs(example: Example, chances: Float64Array, counts: Float64Array): void {
  const total = fillAhead(example, chances, false);
  if (total === 0) return;
  behind.fill(0, 0, (example.word.length + 1) * GRID);
  behind[0] = 1 / total;
  for (let letter = 0; letter < example.word.length; letter++) {
    for (let start = 0; start <= example.phonemes.length; start++) {
      const sofar = behind[letter * GRID + start] ?? 0;
      for (let size = 0; sofar > 0 && size <= MAX_PHONEMES; size++) {
        const next = (letter + 1) * GRID + start + size;
        if (ahead[next] === 0) continue;
        const pair = pairAt(example, letter, start, size);
        const chance = sofar * (chances[pair] ?? 0);
        behind[next] = (behind[next] ?? 0) + chance;
        counts[pair] = (counts[pair] ?? 0) + chance * (ahead[next] ?? 0);
      }
    }
  }
}

/** Returns the likeliest pair for each letter, or none if the word cannot be aligned. */
function bestPairs(example: Example, chances: Float64Array): number[] {
  if (fillAhead(example, chances, true) === 0) return [];
  // An array that grew by pushes would take twice the room, in each of 130,000 pronunciations.
  const pairs = new Array<number>(example.word.length);
  for (let letter = 0, start = 0; letter < example.word.length; letter++) {
    // Rounding must not decide which of a doubled letter is the silent one.
    const best = (ahead[letter * GRID + start] ?? 0) * (1 - 1e-9);
    const chanceOf = (size: number): number =>
      (ahead[(letter + 1) * GRID + start + size] ?? 0) *
      (chances[pairAt(example, letter, start, size)] ?? 0);
    let size = MAX_PHONEMES;
    while (size > 0 && chanceOf(size) < best) size--;
    pairs[letter] = pairAt(example, letter, start, size);
    start += size;
  }
  return pairs;
}

/** Returns each pronunciation in the dictionary as a list of pairs, one for each letter. */
export function align(dictionary: Dictionary): number[][] {
  const examples = [...dictionary].flatMap(([word, pronunciations]) =>
    [...new Set(pronunciations.map(removeStress))].map((phonemes) => ({ word, phonemes })),
  );
  let chances = Float64Array.from(
    { length: PAIRS },
    (_, pair) => FIRST_CHANCES[readPair(pair).phonemes.length] ?? 0,
  );
  for (let round = 0; round < ROUNDS; round++) {
    const counts = new Float64Array(PAIRS);
    for (const example of examples) countPairs(example, chances, counts);
    chances = counts.map((count) => count / examples.length);
  }

  const aligned = examples.map((example) => bestPairs(example, chances));
  const seen = new Uint32Array(PAIRS);
  for (const pairs of aligned) for (const pair of pairs) seen[pair] = (seen[pair] ?? 0) + 1;
  return aligned.filter(
    (pairs) => pairs.length > 0 && pairs.every((pair) => (seen[pair] ?? 0) >= MIN_PAIR_COUNT),
  );
}
