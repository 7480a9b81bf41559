import { describe, expect, it } from 'vitest';
import { readQuery, withStress } from '../../../src/sound/query/query.js';
import { tinyRanker } from '../tiny.js';
import { guess, realWord, toArpabet } from '../words.js';

function read(text, mayCorrect?) {
  const ranker = tinyRanker("cat don't late sit we'll well", {
    "don't": { said: 'D OW1 N T' },
    late: { said: 'L EY1 T' },
  });
  return readQuery(ranker, text, mayCorrect);
}

describe('a query', () => {
  it('is said as the dictionary has it', () => {
    const said = { kind: 'pronounced', ipa: 'kæt', isReal: true };

    expect(read('Cat')).toMatchObject({
      text: 'Cat',
      asSpelt: said,
      pronunciation: said,
      takenAs: undefined,
    });
  });

  it('is guessed at if it is no word, and shown with its stress', () => {
    expect(read('basket')).toMatchObject({
      asSpelt: { ipa: 'bæskət', guessed: true },
      pronunciation: { ipa: 'ˈbæskət', guessed: true },
      takenAs: undefined,
    });
  });

  it.each([
    ['aaaa', 'gibberish'],
    ['42', 'digits'],
    ['?!', 'no-letters'],
  ])('like %s is refused as %s', (text, reason) => {
    const refusal = { kind: 'unpronounceable', reason };

    expect(read(text)).toEqual({ text, asSpelt: refusal, pronunciation: refusal });
  });

  it('is said as the word that was surely meant, and keeps its own spelling', () => {
    expect(read('dont')).toMatchObject({
      text: 'dont',
      asSpelt: { spelling: 'dont', guessed: true },
      pronunciation: { spelling: "don't", ipa: 'doʊnt', guessed: false },
      takenAs: "don't",
    });
  });

  it('is not taken as another word if it may not be corrected', () => {
    expect(read('dont', false)).toMatchObject({
      pronunciation: { spelling: 'dont', guessed: true },
      takenAs: undefined,
    });
  });

  it('is taken as the word that its digits spell', () => {
    expect(read('l8')).toMatchObject({
      text: 'late',
      pronunciation: { ipa: 'leɪt' },
      takenAs: 'late',
    });
  });
});

describe('a missing apostrophe', () => {
  it.each([
    ['dont sit', "don't sit"],
    ['Cat,  DONT', "Cat,  don't"],
  ])('is put back in the phrase %s', (typed, text) => {
    expect(read(typed)).toMatchObject({ text, takenAs: text });
  });

  it.each([
    ['one word alone', ' dont '],
    ['a word that is right without it', 'sit well'],
    ['an unknown word', 'sit Bat'],
    ['part of a word', "dont's dont’s donté dont\u0301 dont5"],
  ])('is not added to %s', (_, text) => {
    expect(read(text).text).toBe(text);
  });
});

describe('stress', () => {
  it('is marked in the guessed readings that lack it', () => {
    const query = guess('catsit', { 'K AE T S IH T': 0, 'K AE2 T S IH1 T': 2 });

    const { letters, ipa, readings } = withStress(tinyRanker(), query);

    expect([letters, ipa]).toEqual(['catsit', 'ˈkætsɪt']);
    expect(readings.map(({ phonemes, cost }) => [toArpabet(phonemes), cost])).toEqual([
      ['K AE1 T S IH T', 0],
      ['K AE2 T S IH1 T', 2],
    ]);
  });

  it('is not added to a weak form from the dictionary', () => {
    const query = realWord('in', { 'IH0 N': 0 });

    expect(withStress(tinyRanker(), query)).toBe(query);
  });
});
