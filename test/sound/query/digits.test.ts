import { describe, expect, it } from 'vitest';
import { spellOutDigits } from '../../../src/sound/query/digits.js';
import { tinyLexicon, tinyNgrams, tinyRanker } from '../tiny.js';

/** Any letters are a word here, `distance` away, so the result shows how each digit was spelt. */
function spellOut(text, distance = 0) {
  const ranker = {
    lexicon: tinyLexicon('cat'),
    model: { ngrams: tinyNgrams() },
    rank: ({ letters }) => [{ entry: { spelling: letters }, distance }],
  };
  return spellOutDigits(ranker, text);
}

describe('a digit in a word', () => {
  it.each([
    ['w8', 'wate'],
    ['b8', 'bate'],
    ['l8r', 'later'],
    ['h8er', 'hater'],
    ['cre8or', 'createor'],
    ['b4', 'before'],
    ['b4hand', 'beforhand'],
    ['club4ever', 'clubforever'],
    ['4get', 'forget'],
    ['a4d', 'aford'],
    ['2day', 'today'],
    ['tat2', 'tattoo'],
    ['went2', 'wenttoo'],
    ['any1', 'anyone'],
    ['ph1s', 'phones'],
  ])('is spelt as it sounds: %s as %s', (text, letters) => {
    expect(spellOut(text)).toBe(letters);
  });

  it.each('4k 1st 2nd 4th 8am 8pm 2gb 4km 2kg 8ml 8ft 2lb 2lbs 8oz 2hr 2hrs'.split(' '))(
    'stays as the number of %s',
    (text) => expect(spellOut(text)).toBe(text),
  );

  it.each(['a4', 'b1', 'h2o', '4x4', 'mp4', 'html4'])('stays in the code %s', (text) => {
    expect(spellOut(text)).toBe(text);
  });

  it.each([
    ['it stands for no sound', 'thr3e'],
    ['another comes after it', 'gr88'],
    ['another comes before it', 'the48ers'],
    ['an accent comes before it', 'café4two'],
    ['an accent comes after it', 'gr8é'],
    ['the word is too long to say', `${'la'.repeat(32)}8`],
  ])('stays if %s', (_, text) => {
    expect(spellOut(text)).toBe(text);
  });

  it('is read in either case, and the text around it is kept', () => {
    expect(spellOut('So L8, M8! Room B12')).toBe('So late, mate! Room B12');
  });

  it('gives a word that is at most 3 away', () => {
    expect([spellOut('L8', 3), spellOut('L8', 3.01)]).toEqual(['late', 'L8']);
  });

  it('stays if no word is found', () => {
    const ranker = Object.assign(tinyRanker(), { rank: () => [] });

    expect(spellOutDigits(ranker, 'l8')).toBe('l8');
  });

  it('gives the commonest word with that sound, however it is spelt', () => {
    const said = 'G R EY1 T';
    const ranker = tinyRanker('grate great', { grate: { said, tier: 35 }, great: { said } });

    expect(spellOutDigits(ranker, 'gr8')).toBe('great');
  });

  it('may give the very word that it spells', () => {
    const ranker = tinyRanker('cat late', { late: { said: 'L EY1 T' } });

    expect(spellOutDigits(ranker, 'l8')).toBe('late');
  });
});

describe('a digit by itself', () => {
  it.each([
    ['wait 4 me', 'wait for me'],
    ['GO 2 BED', 'GO to BED'],
    ['4 you', 'for you'],
    ['me 2', 'me two'],
    ['all 4!?', 'all four!?'],
    ['1 day', 'one day'],
    ['go 0 1 2 3 4 5 6 7 8 9.', 'go zero one two three four five six seven eight nine.'],
  ])('is a word of the phrase: %s', (text, words) => {
    expect(spellOut(text)).toBe(words);
  });

  it.each(['8', '4 2', 'route 66', 'take 4.5', 'take 4, please', 'take #8'])(
    'stays in %s',
    (text) => expect(spellOut(text)).toBe(text),
  );
});
