import { describe, expect, it } from 'vitest';
import { consonantGaps } from '../../../src/sound/costs/articulation.js';
import { EditDistance, SYMBOLS } from '../../../src/sound/costs/edits.js';
import { letterSoundCosts } from '../../../src/sound/costs/letter-sounds.js';
import { REAL_WORD_COSTS, soundCosts } from '../../../src/sound/costs/sound-costs.js';
import { spellingCosts, wholeWordCost } from '../../../src/sound/costs/spelling-costs.js';
import { fromArpabet, isVowel, PHONEMES } from '../../../src/sound/model/phonemes.js';
import { STARTING_WEIGHTS } from '../../../src/sound/model/weights.js';
import { ngramsOf } from '../tiny.js';
import { only } from '../words.js';

const codeOf = (name) => fromArpabet(name).charCodeAt(0);
const pairsOf = (items) => items.flatMap((one) => items.map((other) => [one, other]));

/** Gives every weight a different whole number, so that a cost shows which was charged. */
const numbered = (weights) =>
  Object.fromEntries(Object.keys(weights).map((name, place) => [name, place + 1]));

describe('mistaking one sound for another', () => {
  const changeIn = (weights) => {
    const { change } = soundCosts(weights);
    return (pair) => {
      const [asked, meant] = pair.split(' ').map(codeOf);
      return change[meant * SYMBOLS + asked];
    };
  };

  it('is free for the same sound, impossible across vowels and consonants, and else a cost', () => {
    const { change } = soundCosts(REAL_WORD_COSTS);

    const wrong = pairsOf([...PHONEMES.keys()]).filter(([one, other]) => {
      const cost = change[one * SYMBOLS + other];
      if (one === other) return cost !== 0;
      if (isVowel(one) !== isVowel(other)) return cost !== Infinity;
      return !(cost > 0 && cost < Infinity) || cost !== change[other * SYMBOLS + one];
    });

    expect(wrong).toEqual([]);
  });

  it('costs less for a near sound than for a far one', () => {
    const cost = changeIn(REAL_WORD_COSTS);
    const nearAndFar = [
      ['P B', 'P T'],
      ['P T', 'P D'],
      ['S TH', 'S F'],
      ['SH CH', 'SH T'],
      ['D Z', 'D N'],
      ['N Z', 'N S'],
      ['M N', 'M L'],
      ['IY IH', 'IY EH'],
      ['IY EH', 'IY AE'],
      ['UW UH', 'UW IY'],
      ['AA AO', 'AA UW'],
      ['OW UH', 'OW IH'],
      ['AY EY', 'AY OW'],
      ['AW OW', 'AW OY'],
      ['AX AH', 'AX AA'],
      ['AX AA', 'IY AA'],
      ['IY AE', 'IY AE1'],
      ['AX AE', 'AX AE1'],
      ['IY AA', 'P L'],
    ];

    expect(nearAndFar.filter(([near, far]) => !(cost(near) < cost(far)))).toEqual([]);
  });

  it('charges voicing alone between the voiced and voiceless of a pair', () => {
    const cost = changeIn(REAL_WORD_COSTS);
    const { consonant, voicing } = REAL_WORD_COSTS;

    for (const pair of ['P B', 'T D', 'K G', 'CH JH', 'F V', 'TH DH', 'S Z', 'SH ZH']) {
      expect(cost(pair), pair).toBeCloseTo(consonant + voicing);
    }
  });

  it('puts an affricate midway between a stop and a fricative, and other manners further', () => {
    const cost = changeIn(only(REAL_WORD_COSTS, 'manner'));

    expect(['S HH', 'M N', 'N NG', 'L R', 'W Y'].map(cost)).toEqual([0, 0, 0, 0, 0]);
    expect([cost('T CH'), cost('CH S')]).toEqual([cost('T S') / 2, cost('T S') / 2]);
    expect(Math.min(cost('T N'), cost('N L'), cost('L W'))).toBeGreaterThan(cost('T S'));
  });

  it('stops counting the distance between places once they are far apart', () => {
    const cost = changeIn(only(REAL_WORD_COSTS, 'place'));

    expect(cost('P K')).toBe(cost('P T'));
  });

  it('takes a reduced vowel for the other, or for its full form, as nearly the same', () => {
    const weights = numbered(REAL_WORD_COSTS);
    const cost = changeIn(weights);

    for (const pair of ['AX IX', 'AX AH1', 'ER AX', 'IX IH1']) {
      expect(cost(pair), pair).toBe(weights.bothReduced);
    }
    expect(['IX AH', 'UW AX'].map(cost)).toEqual([weights.oneReduced, weights.oneReduced]);
  });

  it('minds only the main stress of the word meant', () => {
    const cost = changeIn(only(REAL_WORD_COSTS, 'stressedVowel'));

    expect(['IY AE1', 'IY2 AE1', 'IY AE2', 'IY1 AE', 'AE AE1'].map(cost)).toEqual([1, 1, 0, 0, 0]);
  });
});

describe('a sound on one side only', () => {
  it('is charged by its kind', () => {
    const weights = numbered(REAL_WORD_COSTS);
    const { extra, missing } = soundCosts(weights);
    const costs = (name) => [extra[codeOf(name)], missing[codeOf(name)]];

    expect(costs('T')).toEqual([weights.extraConsonant, weights.missingConsonant]);
    for (const vowel of ['AE', 'AE1', 'AE2']) {
      expect(costs(vowel)).toEqual([weights.extraVowel, weights.missingVowel]);
    }
    expect(new Set(['AX', 'IX'].flatMap(costs))).toEqual(new Set([weights.reducedOrNone]));
    expect(new Set(['R', 'Y', 'W', 'HH'].flatMap(costs))).toEqual(new Set([weights.glideOrNone]));
  });
});

describe('a typo', () => {
  it.each([
    ['cat', 'cut', 'vowelChange'],
    ['gim', 'gym', 'vowelChange'],
    ['kat', 'cat', 'likeChange'],
    ['sip', 'zip', 'likeChange'],
    ['bat', 'cat', 'change'],
    ['cnt', 'cat', 'change'],
    ['cart', 'cat', 'extraConsonant'],
    ['coat', 'cat', 'extraVowel'],
    ['cat', 'cart', 'missingConsonant'],
    ['cat', 'coat', 'missingVowel'],
    ['catt', 'cat', 'doubling'],
    ['cta', 'cat', 'swap'],
  ])('that writes %s for %s costs one %s', (query, word, kind) => {
    const dear = Object.fromEntries(Object.keys(STARTING_WEIGHTS.spelling).map((key) => [key, 9]));

    expect(new EditDistance(query, spellingCosts({ ...dear, [kind]: 1 })).costTo(word)).toBe(1);
  });

  it.each([
    ['firstLetter', 'kat', 'cat', 1],
    ['firstLetter', 'cup', 'cat', 0],
    ['lastLetter', 'cap', 'cat', 1],
    ['lastLetter', 'fruit', 'cat', 0],
    ['foreignLetter', 'kakts', 'cat', 2],
    ['foreignLetter', 'at', 'cat', 0],
    ['notAnagram', 'tca', 'cat', 0],
    ['notAnagram', 'tat', 'cat', 1],
    ['notAnagram', 'catt', 'cat', 1],
  ])('counts %s, in %s for %s, %i times', (name, query, word, times) => {
    const weights = { ...only(STARTING_WEIGHTS.spelling, name), [name]: 2 };

    expect(wholeWordCost(weights, query, word)).toBe(2 * times);
  });
});

describe('writing a letter for a sound', () => {
  const EXAMPLES = [
    ['cat', 'K AE T'],
    ['tic', 'T IH K'],
    ['act', 'AE K T'],
    ['ace', 'EY S -'],
    ['once', 'W+AH N S -'],
    ['ate', 'EY T -'],
    ['icc', 'IH K K'],
    ['zex', 'Z EH K+S'],
  ];
  const MISSING = 20;
  const cost = (letters, said) => {
    const sound = { missing: new Float32Array(SYMBOLS).fill(MISSING) };
    const costs = letterSoundCosts(ngramsOf(EXAMPLES), sound);
    return new EditDistance(letters, costs).costTo(said && fromArpabet(said));
  };

  it('is free for its usual sound, under any stress', () => {
    expect(['K IH T Z', 'K IH1 T Z', 'K IH2 T Z'].map((said) => cost('citz', said))).toEqual([
      0, 0, 0,
    ]);
  });

  it('costs more for a rarer sound, and most for one that it never makes alone', () => {
    expect(cost('c', 'S')).toBeGreaterThan(0);
    expect(cost('c', 'S')).toBeLessThan(cost('c', 'T'));
    expect([cost('x', 'K'), cost('a', 'K'), cost('t', 'Z')]).toEqual(Array(3).fill(cost('c', 'T')));
  });

  it('costs a little for a letter that is often silent, and much for any other', () => {
    expect(cost('e', '')).toBeGreaterThan(0);
    expect(cost('e', '')).toBeLessThan(cost('t', ''));
    expect(cost('t', '')).toBe(cost('c', 'T'));
  });

  it('charges for a sound with no letter as the ear does', () => {
    expect(cost('t', 'K T')).toBe(MISSING);
  });
});

it.each([
  ['M', 'N', true],
  ['M', 'B', false],
  ['B', 'M', false],
  ['M', 'AA', undefined],
  ['AA', 'M', undefined],
])('%s and %s are two nasal consonants: %s', (one, other, areNasals) => {
  expect(consonantGaps(codeOf(one), codeOf(other))?.areNasals).toBe(areNasals);
});
