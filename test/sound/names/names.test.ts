import { describe, expect, it } from 'vitest';
import { latinLetters } from '../../../src/sound/model/latin.js';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { NAME_FLAG } from '../../../src/sound/names/model.js';
import { cutRanking, findNames, pronounceName } from '../../../src/sound/names/names.js';
import { guess, realWord, wordsOf } from '../words.js';
import { nameOf } from './tiny-names.js';

function ranked(spelling, { cost = 0, distance = 0, said, flags = 0 } = {}) {
  return { name: nameOf(spelling, said, { flags }), cost, distance };
}

/** Gives a name for each letter, all equally good. */
const several = (letters) => Array.from(letters, (letter) => ranked(letter));

describe('cutRanking', () => {
  const shawn = guess('shawn', { 'SH AO N': 0 });
  const cut = (query, names, limit) =>
    cutRanking(query, names, limit)
      .map(({ name }) => name.spelling)
      .join('');

  it('keeps the first ten, or as many as are asked for', () => {
    expect(cut(shawn, several('ABCDEFGHIJK'))).toBe('ABCDEFGHIJ');
    expect(cut(shawn, several('ABC'), 2)).toBe('AB');
    expect(cut(shawn, [])).toBe('');
  });

  it.each([
    [5, 12],
    [10, 16],
    [15, 18],
  ])('lets %i letters be as far as %i from a name', (length, distance) => {
    const names = [ranked('A', { distance: distance + 0.01 }), ranked('B', { distance })];

    expect(cut(guess('a'.repeat(length)), names)).toBe('B');
  });

  it('keeps names that cost up to 5.5 more than the best one that is near', () => {
    const names = [
      ranked('A', { cost: -9, distance: 30 }),
      ranked('B', { cost: 2 }),
      ranked('C', { cost: 7.5 }),
      ranked('D', { cost: 7.51 }),
    ];

    expect(cut(shawn, names)).toBe('BC');
  });

  it('lists a homophone after the first five, whatever it costs', () => {
    const homophone = ranked('S', { said: 'SH AO1 N', cost: 50, flags: NAME_FLAG.given });

    expect(cut(shawn, [...several('ABCDEFG'), homophone])).toBe('ABCDESFG');
  });

  it('lists a likely homophone once, in its own place', () => {
    expect(cut(shawn, [ranked('S', { said: 'SH AO1 N' }), ...several('AB')])).toBe('SAB');
  });

  it.each([{ flags: NAME_FLAG.guessed }, { distance: 30 }])(
    'does not favour a homophone with %o',
    (traits) => {
      const homophone = ranked('S', { said: 'SH AO1 N', cost: 50, ...traits });

      expect(cut(shawn, [ranked('A'), homophone])).toBe('A');
    },
  );

  // Five letters reach 5.5, less 2 for each unit of oddness above 3.2.
  it.each([
    [3.2, 11, 'AB'],
    [3.21, 11, ''],
    [5.2, 1.5, 'AB'],
    [5.2, 1.51, ''],
  ])('at an oddness of %d, with the nearest name at %d, gives "%s"', (oddness, distance, kept) => {
    const names = [ranked('A', { distance: 12 }), ranked('B', { distance })];

    expect(cut({ ...shawn, oddness }, names)).toBe(kept);
  });
});

describe('pronounceName', () => {
  const known = {
    mary: { ...realWord('mary', { 'M EH1 R IY0': 0, 'M AA R IY': 1 }), ipa: 'ˈmɛri' },
    ann: { ...realWord('ann', { 'AE1 N': 0 }), ipa: 'æn' },
    jo: { ...realWord('jo', { 'JH OW1': 0 }), ipa: 'dʒoʊ' },
    joann: { ...realWord('joann', { 'JH OW0 AE1 N': 0 }), ipa: 'dʒoʊˈæn' },
  };
  const ranker = { pronounce: (letters) => known[letters] ?? { ...guess(letters), ipa: 'ʌ' } };

  it.each(['Zed', 'Zéd', "Z'ed", ' Zed. '])('says "%s" as one word', (text) => {
    expect(pronounceName(ranker, text)).toEqual({ ...guess('zed'), ipa: 'ʌ' });
  });

  it('says words that spell a known name as that name', () => {
    expect(pronounceName(ranker, 'Jo Ann')).toEqual(known.joann);
  });

  it.each([' ', '-', '–', '.', ',', '_', '/', ' - '])('says words apart at "%s"', (gap) => {
    expect(pronounceName(ranker, `Mary${gap}Ann`)).toMatchObject({
      letters: 'maryann',
      ipa: 'ˈmɛri æn',
      guessed: false,
      readings: [{ phonemes: fromArpabet('M EH1 R IY0 AE1 N'), cost: 0 }, ...guess('').readings],
    });
  });

  it('is a guess if any word is one', () => {
    expect(pronounceName(ranker, 'Mary Zed').guessed).toBe(true);
  });

  it('marks the stress of each word', () => {
    const mark = (word) => ({ ...word, ipa: `ˈ${word.ipa}` });

    expect(pronounceName(ranker, 'Zed', mark).ipa).toBe('ˈʌ');
    expect(pronounceName(ranker, 'Jo Zed', mark).ipa).toBe('ˈdʒoʊ ˈʌ');
  });
});

describe('findNames', () => {
  /** `rankings` holds the names near each run of letters. */
  function find(text, rankings, limit) {
    const ranker = { pronounce: guess, rank: ({ letters }) => rankings[letters] ?? [] };
    return findNames(ranker, text, guess(latinLetters(text)), limit);
  }
  const list = (text, rankings, limit) => wordsOf(find(text, rankings, limit));
  const jon = [ranked('Jon'), ranked('John', { cost: 1 }), ranked('Joan', { cost: 4 })];
  const lee = [ranked('Lee'), ranked('Li', { cost: 2 })];

  it('gives the other names near one word, up to the limit', () => {
    expect(list('Jon', { jon })).toEqual(['John', 'Joan']);
    expect(list('Jon', { jon }, 1)).toEqual(['John']);
  });

  it('looks up one word, however long or short', () => {
    expect(list('Featherstonehaugh', { featherstonehaugh: several('A') })).toEqual(['A']);
    expect(list('J', { j: [ranked('Jay', { distance: 6 })] })).toEqual(['Jay']);
  });

  it('gives the sounds of each word, and the syllables of all', () => {
    const rankings = {
      ana: [ranked('Anna', { said: 'AE1 N AH0' })],
      li: [ranked('Lee', { said: 'L IY1' })],
    };

    expect(find('ana li', rankings)).toEqual([{ word: 'Anna Lee', ipa: 'ˈænə li', syllables: 3 }]);
  });

  it('combines names by their total cost, and leaves out the query', () => {
    const all = ['John Lee', 'Jon Li', 'John Li', 'Joan Lee', 'Joan Li'];

    expect(list('jon lee', { jon, lee })).toEqual(all);
    expect(list('jon lee', { jon, lee }, 2)).toEqual(all.slice(0, 2));
  });

  it('lets a word that is a name stay, however unlikely it is', () => {
    const unlikely = [ranked('John'), ranked('Jon', { cost: 50 }), ranked('Joan', { cost: 60 })];

    expect(list('jon li', { jon: unlikely, li: [ranked('Lee')] })).toEqual(['John Lee', 'Jon Lee']);
  });

  it('gives nothing if one word has no name', () => {
    expect(list('jon xq', { jon })).toEqual([]);
  });

  it('passes over initials', () => {
    expect(list('A. B. C. Lee', { lee })).toEqual(['Li']);
  });

  it('respells three words, but not four', () => {
    const rankings = { jo: [ranked('Joe')] };

    expect(list('jo jo jo', rankings)).toEqual(['Joe Joe Joe']);
    expect(list('jo jo jo jo', rankings)).toEqual([]);
  });

  it('first gives up to four single names that are within 5 of the joined words', () => {
    const jonlee = [
      ranked('A', { distance: 5.01 }),
      ranked('B', { distance: 5 }),
      ...several('CDEF'),
    ];

    expect(list('jon lee', { jon, lee, jonlee }, 5)).toEqual(['B', 'C', 'D', 'E', 'John Lee']);
  });

  it('joins words of up to 14 letters in all', () => {
    const rankings = { vandenbergsson: several('A'), vandenberghsson: several('B') };

    expect(list('van denbergsson', rankings)).toEqual(['A']);
    expect(list('van denberghsson', rankings)).toEqual([]);
  });
});
