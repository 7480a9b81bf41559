import { describe, expect, it } from 'vitest';
import {
  fromArpabet,
  removeStress,
  stressLevel,
  toCodes,
} from '../../../src/sound/model/phonemes.js';
import {
  listTraits,
  markStress,
  scoreTraits,
  STRESS_WEIGHTS,
} from '../../../src/sound/pronounce/stress.js';
import { entry, toArpabet } from '../words.js';

const unstressed = (letters) => ({ letters, phonemes: removeStress(entry(letters).usual) });

/** Each lesson is a list of traits and the weight that they all get. */
function weightsFor(...lessons) {
  const weights = new Int8Array(STRESS_WEIGHTS);
  for (const [traits, weight] of lessons) for (const trait of traits) weights[trait] = weight;
  return weights;
}

describe('marking the stress', () => {
  const marked = (word, ...lessons) => toArpabet(markStress(weightsFor(...lessons), word));

  it('stresses the first full vowel when nothing is known', () => {
    expect(marked(unstressed('combat'))).toBe('K AA1 M B AE T');
    expect(marked(unstressed('attack'))).toBe('AX T AE1 K');
  });

  it('gives the main stress to the vowel that scores most', () => {
    const word = unstressed('combat');

    expect(marked(word, [listTraits(word, 4), 1])).toBe('K AA M B AE1 T');
    expect(marked(word, [listTraits(word, 4), 1], [listTraits(word, 1), 2])).toBe('K AA1 M B AE T');
  });

  it.each([
    [1, 'K AA1 M B AE2 T'],
    [-1, 'K AA1 M B AE T'],
  ])('gives a secondary stress only for a score above nothing: %i gives %s', (weight, said) => {
    const word = unstressed('combat');

    expect(marked(word, [listTraits(word, 4, 1), weight])).toBe(said);
  });

  it.each([
    ['AH0 T AE K IH0 NG', 'AX T AE1 K IX NG'],
    ['DH AH0', 'DH AX'],
    ['SH', 'SH'],
  ])('never stresses a consonant or a reduced vowel, as in %s', (said, stressed) => {
    const eager = new Int8Array(STRESS_WEIGHTS).fill(1);

    expect(toArpabet(markStress(eager, { letters: 'x', phonemes: fromArpabet(said) }))).toBe(
      stressed,
    );
  });
});

describe('what is learnt from one word', () => {
  const ofMainStress = (letters) =>
    listTraits(unstressed(letters), toCodes(entry(letters).usual).map(stressLevel).indexOf(1));
  const countShared = (learnt, asked) => scoreTraits(weightsFor([learnt, 1]), asked);

  it.each([
    ['cat', 'cat', 14, 'everything'],
    ['cat', 'belay', 0, 'nothing'],
    ['cat', 'dog', 1, 'the beat'],
    ['belay', 'attack', 1, 'a beat that starts weak'],
    ['inside', 'attack', 0, 'the place of the stress alone'],
    ['cat', 'bat', 6, 'the vowel and the end'],
    ['cat', 'cap', 6, 'the vowel and the start'],
    ['cat', 'cats', 7, 'the vowel and a longer start'],
    ['tack', 'attack', 6, 'the last syllable'],
    ['side', 'inside', 6, 'the last syllable'],
    ['day', 'daylight', 3, 'the first syllable'],
    ['contact', 'contract', 10, 'both vowels and both ends'],
  ])('carries from %s to %s in %i traits, as they share %s', (learnt, asked, count) => {
    expect(countShared(ofMainStress(learnt), ofMainStress(asked))).toBe(count);
  });

  it('is kept apart for the main stress and a secondary one', () => {
    const word = unstressed('combat');

    expect(countShared(listTraits(word, 4), listTraits(word, 4, 1))).toBe(0);
  });

  it('depends, for a secondary stress, on how far off the main one is', () => {
    const word = { letters: 'anecdote', phonemes: fromArpabet('AE N EH K D OW T') };

    expect(countShared(listTraits(word, 5, 0), listTraits(word, 5, 2))).toBe(12);
  });
});
