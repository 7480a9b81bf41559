import { describe, expect, it } from 'vitest';
import { lookUpSounds } from '../../../../src/sound/lookup.js';
import { SOUND_DATA } from '../../../../src/words/builtin/sounds.js';

const lookUp = (word, match = 'closest') => lookUpSounds(SOUND_DATA, { word, match });
const matches = (word, match) => lookUp(word, match).matches.map((found) => found.word);

describe('words that are not plain a to z', () => {
  it.each([
    ['well', 'wɛl'],
    ["we'll", 'wil'],
    ['We’ll', 'wil'],
    ["'well'", 'wɛl'],
    ["don't", 'doʊnt'],
    ["we'll go", 'ˈwilˈɡoʊ'],
    ['résumé', 'ˈrɛzəˌmeɪ'],
    ['cafe', 'kæˈfeɪ'],
    ['piñata', 'pɪnˈjɑtə'],
    ['emoji', 'ɪˈmoʊdʒi'],
  ])('says %s as /%s/', (word, ipa) => {
    expect(lookUp(word).pronunciation).toMatchObject({ ipa, guessed: false });
  });

  it.each([
    ['dont', "don't"],
    ['cant', "can't"],
    ["can't", 'cant'],
    ['cleeshay', 'cliché'],
    ['pinyata', 'piñata'],
    ['matinay', 'matinee'],
    ['doughnut', 'donut'],
  ])('finds for %s first %s', (word, first) => {
    expect(matches(word)[0]).toBe(first);
  });

  it('offers a contraction as a homophone of one word, and not of the word with its letters', () => {
    expect(matches('wheel', 'homophones')).toContain("we'll");
    expect(matches('well', 'homophones')).not.toContain("we'll");
  });

  it.each(['closest', 'homophones', 'soundex'])('never gives the query among its %s', (match) => {
    expect(matches('cafe', match)).not.toContain('café');
    expect(matches('we’ll', match)).not.toContain("we'll");
  });
});
