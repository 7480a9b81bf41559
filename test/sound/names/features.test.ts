import { describe, expect, it } from 'vitest';
import { SYMBOLS } from '../../../src/sound/costs/edits.js';
import { NameDescriber, weigh } from '../../../src/sound/names/features.js';
import { NAME_FLAG } from '../../../src/sound/names/model.js';
import { guess } from '../words.js';
import { nameOf } from './tiny-names.js';

/** Any letter stands for any sound at a cost of 3, and the other edits are dearer. */
const describer = new NameDescriber({
  change: new Float32Array(SYMBOLS * SYMBOLS).fill(3),
  extra: new Float32Array(SYMBOLS).fill(10),
  missing: new Float32Array(SYMBOLS).fill(10),
  doubling: 10,
  swap: 10,
});
const termsOf = (query, name) => Object.fromEntries(describer.against(query)(name).terms);
const spelt = (letters, spelling) => termsOf(guess(letters), nameOf(spelling));
const keysLike = (terms, pattern) => Object.keys(terms).filter((key) => pattern.test(key));

describe('weigh', () => {
  it('adds up the weighted amounts, and ignores a term that has no weight', () => {
    const weights = new Map(Object.entries({ a: 2, b: -3 }));

    expect(weigh(weights, Object.entries({ a: 5, b: 2, c: 7 }))).toBe(4);
  });
});

describe('the terms of distance', () => {
  const cat = nameOf('Cat', 'K AE1 T');
  /** The sounds are the name's, so the cost by sound is that of the reading. */
  const kat = (cost) => guess('kat', { 'K AE1 T': cost });

  it('scale the costs by sound, by spelling, and of both', () => {
    // A like change, the first letter and no anagram cost 1.5 each, and a foreign letter costs 1.
    const spelling = 5.5;
    const distance = 3 - Math.log1p(Math.exp(-2.5)) + 0.22 * 2.5;

    expect(describer.against(kat(3))(cat)).toMatchObject({
      name: cat,
      distance: expect.closeTo(distance),
    });
    expect(termsOf(kat(3), cat)).toMatchObject({
      distance: expect.closeTo(distance / 2),
      sound: 3 / 4,
      nearSound: 1,
      spelling: spelling / 4,
      letterSounds: 9 / 4,
    });
  });

  it('stop counting nearness of sound at 6', () => {
    expect(termsOf(kat(9), cat)).toMatchObject({ sound: 9 / 4, nearSound: 2 });
  });
});

describe('the terms of sound', () => {
  it.each([
    ['AE N', 'AE1 N', 0, 0, 1],
    ['AE N', 'AE1 N AH0', 1, 0, 1],
    ['AE N IY AH0', 'IY1 N', 2, 0, 0],
    ['T AA M', 'D AA1 N', 0, 2, 0],
    ['T AA M', 'T IH1 M Z', 0, 1, 1],
  ])('compare %s with %s', (asked, said, syllables, consonantSounds, sameFirstSound) => {
    const terms = termsOf(guess('x', { [asked]: 0, OY: 1 }), nameOf('X', said));

    expect(terms).toMatchObject({ syllables, consonantSounds, sameFirstSound });
  });
});

describe('the terms of spelling', () => {
  it.each([
    ['ann', 'Ann', { edits: 0, oneEdit: 1, shareEdited: 0, sharedStart: 3, sharedEnd: 3 }],
    ['jon', 'John', { edits: 1, oneEdit: 1, shareEdited: 5 / 4, sharedStart: 2, sharedEnd: 1 }],
    ['jones', 'Jon', { edits: 2, oneEdit: 0, shareEdited: 2, sharedStart: 3, sharedEnd: 0 }],
    ['kristina', 'Cristina', { sharedStart: 0, sharedEnd: 5, sameFirstLetter: 0 }],
    ['cristine', 'Cristina', { sharedStart: 5, sharedEnd: 0, sameFirstLetter: 1 }],
    ['ali', 'Albert', { lackedConsonants: 3, foreignConsonants: 0 }],
    ['albert', 'Ali', { lackedConsonants: 0, foreignConsonants: 3 }],
    // The codes are R163 and R163, R163 and R150, and T500 and L163.
    ['rupert', 'Robert', { soundex: 4 }],
    ['rupert', 'Rubin', { soundex: 2 }],
    ['tom', 'Lovert', { soundex: 0 }],
  ])('measure %s against %s', (letters, spelling, expected) => {
    expect(spelt(letters, spelling)).toMatchObject(expected);
  });

  it.each([
    ['annie', 'Ann', 'startsQuery'],
    ['joann', 'Ann', 'endsQuery'],
    ['ann', 'Annie', 'startsName'],
    ['ann', 'Joann', 'endsName'],
  ])('tell where the shorter of %s and %s lies in the other', (letters, spelling, term) => {
    const none = { startsQuery: 0, endsQuery: 0, startsName: 0, endsName: 0 };

    expect(spelt(letters, spelling)).toMatchObject({ ...none, [term]: 1 });
  });

  it.each([
    ['baeiouyhwn', 'Bn', 0],
    ['matt', 'Mat', 0],
    ['mattt', 'Mat', 0],
    ['matt', 'Ma', 1],
    ['ed', 'Ad', 1],
    ['tom', 'Don', 2],
  ])('compare the first letter and the consonants of %s and %s', (letters, spelling, edits) => {
    expect(spelt(letters, spelling).consonantLetters).toBe(edits);
  });

  it.each([
    ['karl', 'Carl', ['change', 'change CC start', 'change ck', 'change ck start']],
    ['tim', 'Tom', ['change', 'change VV middle', 'change io']],
    ['anne', 'Ann', ['extra', 'extra V end', 'extra e', 'extra e end']],
  ])('name the edit between %s and %s, and its place if at an end', (letters, spelling, keys) => {
    expect(keysLike(spelt(letters, spelling), /^(change|extra)/)).toEqual(keys);
  });

  it.each([
    ['annie', 'Anna', ['endings -a -ie']],
    ['anna', 'Annie', ['endings -a -ie']],
    ['john', 'Johnson', ['endings - -son']],
    ['john', 'Johnston', []],
    ['johnston', 'John', []],
  ])('name the endings of %s and %s, if they are short', (letters, spelling, keys) => {
    expect(keysLike(spelt(letters, spelling), /^endings/)).toEqual(keys);
  });
});

describe('the terms of commonness', () => {
  const common = (traits) => termsOf(guess('x'), nameOf('Mark', 'M AA1 R K', traits));
  const counts = { asSurname: 3, asFirstName: 4, inSpeech: 5, inBooks: 7 };

  it('describe a common given name', () => {
    expect(common({ ...counts, flags: NAME_FLAG.given | NAME_FLAG.wellKnown })).toMatchObject({
      given: 1,
      wellKnown: 1,
      'lists given wellKnown': 1,
      surname: 3,
      rareSurname: 2,
      noSurname: 0,
      firstName: 4,
      anyFirstName: 1,
      givenSurname: 3,
      speech: 2.5,
      books: 3.5,
      length: Math.log(4),
      'ends k': 1,
    });
  });

  it('describe a name that was never counted', () => {
    expect(common({})).toMatchObject({ lists: 1, noSurname: 1, anyFirstName: 0 });
  });

  it('describe a rare surname', () => {
    expect(common({ asSurname: 1.5 })).toMatchObject({ rareSurname: 1.5, givenSurname: 0 });
  });

  it('keep apart the use of a name that is also a word', () => {
    const terms = common({ ...counts, flags: NAME_FLAG.ordinary });

    expect(terms).toMatchObject({ speechAsWord: 2.5, booksAsWord: 3.5 });
    expect(keysLike(terms, /^(speech|books|given)$/)).toEqual([]);
  });
});
