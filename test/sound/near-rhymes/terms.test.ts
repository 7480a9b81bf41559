import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { listEndings } from '../../../src/sound/near-rhymes/endings.js';
import {
  changeTerms,
  gapTerms,
  pairTerms,
  STARTING_NEAR_RHYME_WEIGHTS,
  stressedVowelTerms,
  weigh,
} from '../../../src/sound/near-rhymes/terms.js';
import { ending, final, inner } from './codes.js';

/** The terms that count, by name. */
const amounts = (terms) =>
  Object.fromEntries(
    terms
      .filter(([, amount]) => amount !== 0)
      .map(([name, amount]) => [name, Number(amount.toFixed(3))]),
  );

const vowels = (one, other) => stressedVowelTerms(ending(one)[0], ending(other)[0]);

describe('weigh', () => {
  it('adds each amount times its weight, and takes an absent weight as 0', () => {
    expect(
      weigh({ a: 2, b: 5 }, [
        ['a', 3],
        ['b', 4],
        ['c', 7],
      ]),
    ).toBe(26);
  });
});

describe('stressedVowelTerms', () => {
  // IY and UW are √5 apart on the vowel chart, and the gap is half of that.
  const apart = { vowel: 1, vowelGap: 1.118, 'IY/UW': 1 };

  it.each([
    ['IY1 T', 'IY1 K', {}],
    ['IY1 R', 'IY1 R Z', {}],
    ['IY1 T', 'IY1 L', { 'settings before l/plain': 1 }],
    ['IY1 T', 'IY1 R', { 'settings before r/plain': 1, 'vowel one r': 1 }],
    ['IY1 T', 'UW1 T', { ...apart, 'vowel plain': 1 }],
    ['IY1 R', 'UW1 R', { ...apart, 'vowel before r': 1 }],
    ['IY1 N', 'UW1 L', { ...apart, 'settings before l/before nasal': 1 }],
  ])('compares %s and %s, either way round', (one, other, terms) => {
    expect(amounts(vowels(one, other))).toEqual(terms);
    expect(amounts(vowels(other, one))).toEqual(terms);
  });
});

describe('changeTerms', () => {
  it('has none for the same sound in another setting', () => {
    expect(changeTerms(inner('T'), final('T'))).toEqual([]);
  });

  it.each([
    ['IY', 'UW', { weakVowel: 1, weakVowelGap: 1.118 }],
    ['AX', 'EH', { weakVowel: 1, weakVowelGap: 0.5, reducedVowel: 1 }],
    ['T', 'K', { 'inner change': 1, place: 1 }],
    ['T', 'CH', { 'inner change': 1, place: 0.3, manner: 0.5 }],
    ['T', 'D', { 'inner change': 1, voicing: 1 }],
    ['M', 'N', { 'inner change': 1, place: 0.6, nasals: 1 }],
    ['L', 'D', { 'inner change': 1, manner: 1.5, liquid: 1 }],
  ])('compares %s and %s, either way round', (one, other, terms) => {
    expect(amounts(changeTerms(inner(one), inner(other)))).toEqual(terms);
    expect(amounts(changeTerms(inner(other), inner(one)))).toEqual(terms);
  });

  it("takes the setting from the query's sound", () => {
    expect(amounts(changeTerms(final('T'), inner('K')))).toEqual({ 'final change': 1, place: 1 });
  });
});

describe('gapTerms', () => {
  it('counts a vowel as a syllable', () => {
    expect(gapTerms(inner('IY'), true)).toEqual([['syllable', 1]]);
  });

  it.each([
    ['s', 'S Z'],
    ['t', 'T D'],
    ['liquid', 'L R'],
    ['nasal', 'M N NG'],
    ['other', 'K SH'],
  ])('has the class "%s" for %s', (kind, names) => {
    for (const name of names.split(' ')) {
      expect(amounts(gapTerms(inner(name), false))).toEqual({
        'inner gap': 1,
        [`gap ${kind}`]: 1,
        [`inner gap ${kind}`]: 1,
      });
    }
  });

  it('says if a consonant is final, and if it is added', () => {
    expect(amounts(gapTerms(final('Z'), true))).toEqual({
      'final gap': 1,
      'gap s': 1,
      'final gap s': 1,
      added: 1,
    });
  });
});

describe('pairTerms', () => {
  function word(said) {
    const phonemes = fromArpabet(said);
    return { phonemes, ending: listEndings(phonemes)[0] };
  }

  it.each([
    ['nothing in common', 'K AE1 T', 'B IH1 G', {}],
    ['the sound just before the ending', 'S K AE1 T', 'K IH1 D', { sameOnset: 1 }],
    ['only the first sound', 'S K AE1 T', 'S IH1 D', {}],
    ['no onset', 'AE1 T', 'IH1 N', { sameOnset: 1 }],
    ['the next sound', 'K AE1 T S', 'B IH1 T', { sameNextSound: 1 }],
    ['the last sound', 'K AE1 S T', 'B IH1 N T', { sameLastSound: 1 }],
    ['one open end', 'K AE1 T', 'B IY1', { oneEndsInVowel: 1 }],
    ['two open ends', 'HH AE1 P IY0', 'B IY1', { syllablesApart: 1, sameLastSound: 1 }],
    ['one lead-in', 'AH0 T AE1 K', 'B IH1 G', { syllablesApart: 1 }],
    ['unlike lead-ins', 'AH0 T AE1 K', 'IY0 B IH1 G', { bothLeadIn: 1 }],
    ['reduced lead-ins', 'AH0 T AE1 K', 'B IH0 G IH1 N', { bothLeadIn: 1, sameLeadInVowel: 1 }],
    [
      'a like vowel nearest the ending',
      'IY0 AH0 T AE1 K',
      'AH0 G IH1 N',
      { syllablesApart: 1, bothLeadIn: 1, sameLeadInVowel: 1 },
    ],
    ['two syllables between them', 'IY0 AH0 T AE1 K', 'B IH1 G', { syllablesApart: 2 }],
    ['three, which count as two', 'OW0 IY0 AH0 T AE1 K', 'B IH1 G', { syllablesApart: 2 }],
  ])('compares words with %s, either way round', (_, one, other, terms) => {
    expect(amounts(pairTerms(word(one), word(other)))).toEqual(terms);
    expect(amounts(pairTerms(word(other), word(one)))).toEqual(terms);
  });
});

describe('the starting weights', () => {
  it.each([
    ['vowel before nasal', () => vowels('IY1 N', 'UW1 M')],
    ['vowel before l', () => vowels('IY1 L', 'UW1 L')],
    ['AA/AO', () => vowels('AO1 T', 'AA1 T')],
    ['EH/IH', () => vowels('IH1 T', 'EH1 T')],
    ['nasals', () => changeTerms(final('M'), final('N'))],
    ['gap s', () => gapTerms(inner('S'), true)],
    ['gap t', () => gapTerms(inner('T'), true)],
    ['final gap s', () => gapTerms(final('S'), true)],
    ['final gap t', () => gapTerms(final('T'), true)],
    ['endsClause', () => [['endsClause', 1] as const]],
    ['endsSentence', () => [['endsSentence', 1] as const]],
  ])('favour a rhyme for "%s"', (name, listTerms) => {
    const without = { ...STARTING_NEAR_RHYME_WEIGHTS, [name]: 0 };

    expect(weigh(STARTING_NEAR_RHYME_WEIGHTS, listTerms())).toBeLessThan(
      weigh(without, listTerms()),
    );
  });
});
