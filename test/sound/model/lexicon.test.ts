import { describe, expect, it } from 'vitest';
import { hasFlag } from '../../../src/sound/model/lexicon.js';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { obscurity } from '../../../src/sound/model/rarity.js';
import { tinyLexicon } from '../tiny.js';
import { entry, toArpabet, wordsOf } from '../words.js';

const WORDS = 'a cat cats cot kid read red reed seed write';

describe('the lexicon', () => {
  it('finds each of its words', () => {
    const lexicon = tinyLexicon(WORDS);

    expect(wordsOf(WORDS.split(' ').map((word) => lexicon.find(word))).join(' ')).toBe(WORDS);
  });

  it.each(['', 'ca', 'catsup', 'zoo'])('does not find %j', (word) => {
    expect(tinyLexicon(WORDS).find(word)).toBeUndefined();
  });

  it('gives back what was stored about a word', () => {
    const read = tinyLexicon(WORDS, { read: { tier: 20, uses: 7, british: true } }).find('read');

    expect(read).toMatchObject({ tier: 20, uses: 7 });
    expect(read.pronunciations.map(toArpabet)).toEqual(['R IY1 D', 'R EH1 D']);
    expect([hasFlag(read, 'british'), hasFlag(read, 'name')]).toEqual([true, false]);
  });

  it('links an inflection to its lemma', () => {
    const lexicon = tinyLexicon(WORDS, { cat: { uses: 9 }, cats: { lemma: 'cat', uses: 2 } });

    expect(lexicon.find('cats')).toMatchObject({ family: lexicon.find('cat').id, lemmaUses: 9 });
  });

  it.each([
    ['A000', ['a']],
    ['C300', ['cat', 'cot']],
    ['W630', ['write']],
    ['D200', []],
  ])('lists the words with the code %s', (code, words) => {
    expect(wordsOf(tinyLexicon(WORDS).withSoundex(code))).toEqual(words);
  });

  it('lists the words with a sound, each as it is said to match', () => {
    const found = tinyLexicon(WORDS).soundingAs(fromArpabet('R EH D'));

    expect(wordsOf(found)).toEqual(['read', 'red']);
    expect(found.map(({ phonemes }) => toArpabet(phonemes))).toEqual(['R EH1 D', 'R EH1 D']);
  });

  it('lists the words with a rhyme', () => {
    const found = tinyLexicon(WORDS).rhymingWith(fromArpabet('N IY1 D'));

    expect(wordsOf(found)).toEqual(['read', 'reed', 'seed']);
  });
});

describe('obscurity', () => {
  const of = (tier, uses = 0) => obscurity(entry('cat', { tier, uses }));

  it('rises with the tier', () => {
    const tiers = [10, 20, 35, 40, 50, 55, 60, 70];

    expect(tiers.toReversed().sort((a, b) => of(a) - of(b))).toEqual(tiers);
  });

  it('falls with use, up to a point', () => {
    expect(of(20, 50)).toBeLessThan(of(20, 5));
    expect(of(20, 50_000)).toBe(of(20, 500));
  });

  it('is higher for a rare word, however much used, than for a common one', () => {
    expect(of(50, 50_000)).toBeGreaterThan(of(10));
  });
});

describe('words with the same letters', () => {
  const find = (words, text) => tinyLexicon(words).find(text)?.spelling;

  it('are all listed', () => {
    const found = tinyLexicon("well we'll").findAll('well');

    expect(found.map(({ spelling }) => spelling).sort()).toEqual(["we'll", 'well']);
  });

  it.each([
    ['well', 'well'],
    ["we'll", "we'll"],
    ['We’ll', "we'll"],
    ['("we’ll")', "we'll"],
  ])('are told apart by an apostrophe: %s is %s', (text, spelling) => {
    expect(find("well we'll", text)).toBe(spelling);
  });

  it('do not include a contraction that was typed without its apostrophe', () => {
    expect(find("don't", 'dont')).toBeUndefined();
  });
});

it('the lexicon gives back how frequent a word is', () => {
  expect(tinyLexicon('cat', { cat: { frequency: 40 } }).find('cat').frequency).toBe(40);
});
