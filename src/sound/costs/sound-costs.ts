// What it costs to mistake one phoneme for another, from where and how the mouth makes each.
import {
  isReduced,
  isVowel,
  phonemeName,
  PHONEMES,
  PRIMARY,
  STRESS_STEP,
  stressLevel,
} from '../model/phonemes.js';
import type { Weights } from '../model/weights.js';
import { buildEditCosts, type EditCosts } from './edits.js';

/** Where the tongue is for a vowel, and how rounded the lips are. */
type Point = readonly [height: number, depth: number, rounding: number];
/** A diphthong has a start and an end. */
type Vowel = readonly [Point, Point?];
type Manner = 'stop' | 'affricate' | 'fricative' | 'nasal' | 'liquid' | 'glide';
/** Place runs from the lips, 0, past the ridge behind the teeth, 1, to the throat. */
type Consonant = readonly [place: number, manner: Manner, voiced: 0 | 1];

/** The reduced vowels are left out, because they have no fixed place in the mouth. */
// prettier-ignore
const VOWEL_CHART: Readonly<Record<string, Vowel>> = {
  IY: [[3, 0, 0]], IH: [[2.4, 0.3, 0]], EH: [[1.3, 0.1, 0]], AE: [[0.4, 0.2, 0]],
  AA: [[0, 1.7, 0.2]], AO: [[0.7, 2, 0.7]], UH: [[2.4, 1.7, 0.7]], UW: [[3, 2, 1]],
  AH: [[1, 1.3, 0]], ER: [[1.5, 1, 0]],
  EY: [[1.8, 0, 0], [2.6, 0.2, 0]], OW: [[1.6, 2, 1], [2.4, 1.8, 1]],
  AY: [[0, 1, 0], [2.4, 0.3, 0]], AW: [[0, 1, 0], [2.4, 1.8, 1]], OY: [[1, 2, 1], [2.4, 0.3, 0]],
};
// prettier-ignore
const CONSONANT_CHART: Readonly<Record<string, Consonant>> = {
  P: [0, 'stop', 0], B: [0, 'stop', 1], T: [1, 'stop', 0], D: [1, 'stop', 1],
  K: [2, 'stop', 0], G: [2, 'stop', 1], CH: [1.3, 'affricate', 0], JH: [1.3, 'affricate', 1],
  F: [0.3, 'fricative', 0], V: [0.3, 'fricative', 1], TH: [0.7, 'fricative', 0],
  DH: [0.7, 'fricative', 1], S: [1, 'fricative', 0], Z: [1, 'fricative', 1],
  SH: [1.3, 'fricative', 0], ZH: [1.3, 'fricative', 1], HH: [2.6, 'fricative', 0],
  M: [0.4, 'nasal', 1], N: [1, 'nasal', 1], NG: [1.5, 'nasal', 1],
  L: [1, 'liquid', 1], R: [1.5, 'liquid', 1], W: [0, 'glide', 1], Y: [1.6, 'glide', 1],
};
const OBSTRUENTS: readonly Manner[] = ['stop', 'affricate', 'fricative'];
const GLIDES = ['R', 'Y', 'W', 'HH'];
/** The full vowels that each reduced vowel is nearest to. */
const FULL_FORMS: Readonly<Record<string, string>> = { AX: 'AH ER', IX: 'IH' };

/** Every phoneme, at each stress that it can have. */
const CODES = PHONEMES.flatMap((_, code) =>
  isVowel(code) && !isReduced(code) ? [code, code + STRESS_STEP, code + 2 * STRESS_STEP] : [code],
);

function gap(one: Point, other: Point): number {
  return Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);
}

function vowelGap(one: Vowel, other: Vowel): number {
  return (gap(one[0], other[0]) + gap(one[1] ?? one[0], other[1] ?? other[0])) / 4;
}

function mannerGap(one: Manner, other: Manner): number {
  if (one === other) return 0;
  if (!OBSTRUENTS.includes(one) || !OBSTRUENTS.includes(other)) return 1.5;
  return Math.abs(OBSTRUENTS.indexOf(one) - OBSTRUENTS.indexOf(other)) / 2;
}

function change(weights: Weights['sound'], asked: number, meant: number): number {
  const one = phonemeName(asked);
  const other = phonemeName(meant);
  if (one === other) return 0;
  const consonant = CONSONANT_CHART[one];
  const otherConsonant = CONSONANT_CHART[other];
  if (consonant && otherConsonant) {
    return (
      weights.consonant +
      weights.place * Math.min(1, Math.abs(consonant[0] - otherConsonant[0])) +
      weights.manner * mannerGap(consonant[1], otherConsonant[1]) +
      weights.voicing * Math.abs(consonant[2] - otherConsonant[2])
    );
  }

  const isFullForm = FULL_FORMS[one]?.includes(other) || FULL_FORMS[other]?.includes(one);
  if (isFullForm || (isReduced(asked) && isReduced(meant))) return weights.bothReduced;
  const stress = stressLevel(meant) === PRIMARY ? weights.stressedVowel : 0;
  const vowel = VOWEL_CHART[one];
  const otherVowel = VOWEL_CHART[other];
  if (!vowel || !otherVowel) return weights.oneReduced + stress;
  return weights.vowel + weights.vowelGap * vowelGap(vowel, otherVowel) + stress;
}

export function soundCosts(weights: Weights['sound']): EditCosts {
  const unmatched = (code: number, vowel: number, consonant: number): number => {
    if (isReduced(code)) return weights.reducedOrNone;
    if (GLIDES.includes(phonemeName(code))) return weights.glideOrNone;
    return isVowel(code) ? vowel : consonant;
  };
  return buildEditCosts(CODES, {
    change: (asked, meant) =>
      isVowel(asked) === isVowel(meant) ? change(weights, asked, meant) : Infinity,
    extra: (code) => unmatched(code, weights.extraVowel, weights.extraConsonant),
    missing: (code) => unmatched(code, weights.missingVowel, weights.missingConsonant),
    doubling: weights.bothReduced,
    swap: weights.extraVowel,
  });
}

/**
 * The weights for a query that is a real word. Unlike in a misspelling, a missing sound must cost
 * as much as an extra one here, or longer words would crowd the matches.
 */
export const REAL_WORD_COSTS: Weights['sound'] = {
  unlikelyReading: 1,
  variant: 0.4,
  anyEdit: 2.5,
  consonant: 1.4,
  voicing: 0.5,
  place: 1.2,
  manner: 1.4,
  vowel: 1.1,
  vowelGap: 1.6,
  stressedVowel: 0.3,
  oneReduced: 1.2,
  bothReduced: 0.4,
  extraConsonant: 3.2,
  missingConsonant: 3.2,
  extraVowel: 3.6,
  missingVowel: 3.6,
  reducedOrNone: 2,
  glideOrNone: 2.6,
};
