import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { NAME_FLAG } from '../../../src/sound/names/model.js';
import { NameRanker } from '../../../src/sound/names/ranking.js';
import { guessReadings } from '../../../src/sound/pronounce/guess.js';
import { tinyNgrams, tinyRanker } from '../tiny.js';
import { guess } from '../words.js';
import { nameOf, tinyNames } from './tiny-names.js';

const words = tinyRanker();
const rankerOf = (names, weights = {}) =>
  new NameRanker(words, tinyNames(names), new Map(Object.entries(weights)));

describe('saying a name', () => {
  const ranker = rankerOf([
    nameOf('Bat', 'B AA1 T', { flags: NAME_FLAG.given }),
    nameOf('Hat', 'HH AA1 T', { flags: NAME_FLAG.guessed }),
  ]);
  const guessed = (letters) => guessReadings(tinyNgrams(), letters);

  it("puts the dictionary's way before the guesses", () => {
    expect(ranker.pronounce('bat')).toEqual({
      kind: 'pronounced',
      letters: 'bat',
      spelling: 'Bat',
      ipa: 'bɑt',
      guessed: false,
      readings: [{ phonemes: fromArpabet('B AA1 T'), cost: 0 }, ...guessed('bat').readings],
      isReal: true,
      oddness: 0,
    });
  });

  it('guesses afresh at a name whose stored sounds are a guess', () => {
    expect(ranker.pronounce('hat')).toMatchObject({
      spelling: 'Hat',
      ipa: 'hæt',
      guessed: true,
      readings: guessed('hat').readings,
      isReal: true,
      oddness: 0,
    });
  });

  it('guesses at an unknown name, and tells how odd it is', () => {
    expect(ranker.pronounce('cat')).toMatchObject({
      ...guessed('cat'),
      spelling: 'cat',
      ipa: 'kæt',
      guessed: true,
      isReal: false,
    });
  });
});

describe('ranking names', () => {
  it('gives each name once, the cheapest by the weights first', () => {
    const names = [
      nameOf('Jon', 'JH AA1 N', { asSurname: 20 }),
      nameOf('Ron', 'R AA1 N', { asSurname: 10 }),
      nameOf('Tom', 'T AA1 M', { asSurname: 40 }),
    ];
    const ranked = rankerOf(names, { edits: 1, surname: -2 }).rank(guess('jon', { 'JH AA N': 0 }));

    expect(ranked.map(({ name, cost }) => [name.spelling, cost])).toEqual([
      ['Tom', 2 - 8],
      ['Jon', 0 - 4],
      ['Ron', 1 - 2],
    ]);
  });

  it('takes 70 names by their letters and 40 by their sounds', () => {
    const endings = [...'bcdfghjkl'].flatMap((one) => [...'bcdfghjkl'].map((two) => one + two));
    const ranked = rankerOf([
      ...endings.map((ending) => nameOf(`Ann${ending}`, 'Z UW1 Z UW0')),
      ...endings.map((ending) => nameOf(`Zuzu${ending}`, 'AE1 N')),
    ]).rank(guess('ann', { 'AE N': 0 }));
    const count = (start) => ranked.filter(({ name }) => name.letters.startsWith(start)).length;

    expect([count('ann'), count('zuzu')]).toEqual([70, 40]);
  });
});
