// What it costs to hear one phoneme as another in running speech. Every cost is a sum of weights.
import { sum } from '../../engine/sum.js';
import { consonantGaps, vowelGap } from '../costs/articulation.js';
import { buildEditCosts, type EditCosts } from '../costs/edits.js';
import { CODES } from '../costs/sound-costs.js';
import { isReduced, isVowel, phonemeName, PRIMARY, stressLevel } from '../model/phonemes.js';

/** The name of a weight, and how many times it counts. */
export type Term = readonly [weight: string, amount: number];

/**
 * Besides the general weights, there may be one for a single edit, such as `D>DH`, `extra K` or
 * `missing G`. Any that is absent is 0.
 */
export type HearingWeights = Readonly<Partial<Record<string, number>>>;

/** The fit starts from these. */
// prettier-ignore
export const STARTING_HEARING: HearingWeights = {
  doubling: 0.5, voicingAlone: 1.5, consonant: 3, place: 2.5, manner: 2, voicing: 0.7, nasals: -1.5,
  vowel: 1.8, vowelGap: 1.7, stressed: 1, meantReduced: 0.8, meantReducedGap: 2, askedReduced: 0.5,
  askedReducedGap: 0.5,
  'extra schwa': 3, 'extra vowel': 7, 'extra h': 0.5, 'extra tap': 4, 'extra glide': 4, 'extra r': 4.5,
  'extra consonant': 6, 'missing schwa': 3, 'missing vowel': 7, 'missing h': 2.5, 'missing tap': 3.5,
  'missing glide': 3, 'missing r': 4, 'missing consonant': 5,
};

/** No edit is free, so that an exact match is always the nearest. */
const LEAST_COST = 0.05;
/** The consonants that come and go most easily. */
const WEAK_CONSONANTS: Readonly<Record<string, string>> = {
  HH: 'h',
  T: 'tap',
  D: 'tap',
  Y: 'glide',
  W: 'glide',
  R: 'r',
};

function generalChangeTerms(asked: number, meant: number): Term[] {
  const gaps = consonantGaps(asked, meant);
  if (gaps) {
    const { place, manner, voicing, areNasals } = gaps;
    if (place + manner === 0) return [['voicingAlone', 1]];
    return Object.entries({ consonant: 1, place, manner, voicing, nasals: Number(areNasals) });
  }
  const kind = isReduced(meant) ? 'meantReduced' : isReduced(asked) ? 'askedReduced' : 'vowel';
  return [
    [kind, 1],
    [`${kind}Gap`, vowelGap(asked, meant) ?? 0],
    ['stressed', Number(stressLevel(meant) === PRIMARY)],
  ];
}

/** The terms for hearing `asked` where `meant` was said. Both must be vowels, or both consonants. */
export function changeTerms(asked: number, meant: number): Term[] {
  const [one, other] = [phonemeName(asked), phonemeName(meant)];
  return one === other ? [] : [[`${one}>${other}`, 1], ...generalChangeTerms(asked, meant)];
}

/** The terms for a phoneme that is only in the query (`extra`) or only in the phrase (`missing`). */
export function gapTerms(side: 'extra' | 'missing', code: number): Term[] {
  const name = phonemeName(code);
  const vowel = isReduced(code) ? 'schwa' : 'vowel';
  return [
    [`${side} ${isVowel(code) ? vowel : (WEAK_CONSONANTS[name] ?? 'consonant')}`, 1],
    [`${side} ${name}`, 1],
  ];
}

export function costOfTerms(weights: HearingWeights, terms: readonly Term[]): number {
  if (terms.length === 0) return 0;
  return Math.max(LEAST_COST, sum(terms.map(([name, amount]) => (weights[name] ?? 0) * amount)));
}

export function hearingCosts(weights: HearingWeights): EditCosts {
  return buildEditCosts(CODES, {
    change: (asked, meant) =>
      isVowel(asked) === isVowel(meant)
        ? costOfTerms(weights, changeTerms(asked, meant))
        : Infinity,
    extra: (code) => costOfTerms(weights, gapTerms('extra', code)),
    missing: (code) => costOfTerms(weights, gapTerms('missing', code)),
    doubling: costOfTerms(weights, [['doubling', 1]]),
    swap: Infinity,
  });
}

/** These allow only what a listener would not notice: a weak vowel for another, and a doubled sound. */
export function nearExactCosts(): EditCosts {
  return buildEditCosts(CODES, {
    change: (asked, meant) =>
      phonemeName(asked) === phonemeName(meant) || (isReduced(asked) && isReduced(meant))
        ? 0
        : Infinity,
    extra: () => Infinity,
    missing: () => Infinity,
    doubling: 1,
    swap: Infinity,
  });
}
