// How far apart two phonemes are, by where and how the mouth makes each.
import { phonemeName } from '../model/phonemes.js';

/** Where the tongue is for a vowel, and how rounded the lips are. */
type Point = readonly [height: number, depth: number, rounding: number];
/** A diphthong has a start and an end. */
type Vowel = readonly [Point, Point?];
type Manner = 'stop' | 'affricate' | 'fricative' | 'nasal' | 'liquid' | 'glide';
/** Place runs from the lips, 0, past the ridge behind the teeth, 1, to the throat. */
type Consonant = readonly [place: number, manner: Manner, voiced: 0 | 1];

// prettier-ignore
const VOWEL_CHART: Readonly<Record<string, Vowel>> = {
  IY: [[3, 0, 0]], IH: [[2.4, 0.3, 0]], EH: [[1.3, 0.1, 0]], AE: [[0.4, 0.2, 0]],
  AA: [[0, 1.7, 0.2]], AO: [[0.7, 2, 0.7]], UH: [[2.4, 1.7, 0.7]], UW: [[3, 2, 1]],
  AH: [[1, 1.3, 0]], ER: [[1.5, 1, 0]], AX: [[1.3, 1.1, 0]], IX: [[2, 0.6, 0]],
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

interface ConsonantGaps {
  /** This and `voicing` run from 0 to 1, and `manner` to 1.5. */
  readonly place: number;
  readonly manner: number;
  readonly voicing: number;
  readonly areNasals: boolean;
}

function gap(one: Point, other: Point): number {
  return Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);
}

function mannerGap(one: Manner, other: Manner): number {
  if (one === other) return 0;
  if (!OBSTRUENTS.includes(one) || !OBSTRUENTS.includes(other)) return 1.5;
  return Math.abs(OBSTRUENTS.indexOf(one) - OBSTRUENTS.indexOf(other)) / 2;
}

/** Runs from 0 to about 1.8. It is undefined unless both are vowels. */
export function vowelGap(code: number, otherCode: number): number | undefined {
  const [one, other] = [VOWEL_CHART[phonemeName(code)], VOWEL_CHART[phonemeName(otherCode)]];
  if (!one || !other) return undefined;
  return (gap(one[0], other[0]) + gap(one[1] ?? one[0], other[1] ?? other[0])) / 4;
}

/** It is undefined unless both are consonants. */
export function consonantGaps(code: number, otherCode: number): ConsonantGaps | undefined {
  const [one, other] = [
    CONSONANT_CHART[phonemeName(code)],
    CONSONANT_CHART[phonemeName(otherCode)],
  ];
  if (!one || !other) return undefined;
  return {
    place: Math.min(1, Math.abs(one[0] - other[0])),
    manner: mannerGap(one[1], other[1]),
    voicing: Math.abs(one[2] - other[2]),
    areNasals: one[1] === 'nasal' && other[1] === 'nasal',
  };
}
