import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { interleave, splitByPronunciation } from '../../../src/sound/query/heteronyms.js';
import { tinyLexicon } from '../tiny.js';
import { realWord } from '../words.js';

/** For each query that a word is split into, gives the places in `said` of its pronunciations. */
function split(said) {
  const lexicon = tinyLexicon('word', { word: { said, heteronym: true } });
  const ways = said.split(', ').map(fromArpabet);
  return splitByPronunciation(lexicon, realWord('word')).map(({ readings }) =>
    readings.map(({ phonemes }) => ways.indexOf(phonemes)).filter((way) => way >= 0),
  );
}

describe('a word with several meanings', () => {
  it('is a query for each, the usual one first', () => {
    const lexicon = tinyLexicon('read', { read: { heteronym: true } });

    expect(splitByPronunciation(lexicon, realWord('read'))).toMatchObject([
      { spelling: 'read', ipa: 'rid' },
      { spelling: 'read', ipa: 'rɛd' },
    ]);
  });

  it.each([
    ['the stressed vowel', 'P R AY1 M IY0, P R IH1 M IY0'],
    ['the place of the main stress', 'IH1 N S IH2 T, IH2 N S IH1 T'],
    ['the last vowel', 'EH1 S T IH0 M EY2 T, EH1 S T IH0 M IH2 T'],
    ['the last consonant', 'Y UW1 S, Y UW1 Z'],
  ])('is split by %s', (_, said) => {
    expect(split(said)).toEqual([[0], [1]]);
  });

  it.each([
    ['an earlier consonant', 'HH W IH1 N D, W IH1 N D'],
    ['an earlier weak vowel', 'R IY0 K AO1 R D, R IH0 K AO1 R D'],
    ['a secondary stress', 'K AA1 N T EH2 N T, K AA1 N T EH0 N T'],
  ])('is not split by %s', (_, said) => {
    expect(split(said)).toEqual([[0, 1]]);
  });

  it('keeps each accent with its meaning', () => {
    expect(split('W IH1 N D, W AY1 N D, HH W IH1 N D')).toEqual([[0, 2], [1]]);
  });
});

it.each([
  ['a word with one meaning', 'get'],
  ['an unknown word', 'cat'],
])('%s is just itself', (_, word) => {
  const query = realWord(word);

  expect(splitByPronunciation(tinyLexicon('get'), query)).toEqual([query]);
});

it('interleaving takes from each list in turn, until all have run out', () => {
  expect(interleave([[...'abc'], [], [...'x'], [...'1234']]).join('')).toBe('ax1b2c34');
});
