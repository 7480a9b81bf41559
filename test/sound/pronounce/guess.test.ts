import { describe, expect, it } from 'vitest';
import {
  COST_STEP,
  LETTER_A,
  stringAt,
  WORD_END,
  WORD_START,
} from '../../../src/sound/model/model.js';
import { guessReadings } from '../../../src/sound/pronounce/guess.js';
import { ngramsOf, tinyNgrams } from '../tiny.js';
import { toArpabet } from '../words.js';

const range = (start, end) => Array.from({ length: end - start }, (_, place) => start + place);
const said = ({ readings }) => readings.map(({ phonemes }) => toArpabet(phonemes));

/** The cost of a pair after others, from the longest run of them that was seen. */
function plainCost(ngrams, before, pair) {
  const child = (node, wanted) =>
    node < ngrams.shorter.length
      ? range(ngrams.firstChild[node], ngrams.firstChild[node + 1]).find(
          (other) => ngrams.pair[other] === wanted,
        )
      : undefined;
  const context = before.reduce(child, 0);
  const node = child(context, pair);
  if (node !== undefined) return COST_STEP * ngrams.cost[node];
  return COST_STEP * (ngrams.backoff[context] ?? 0) + plainCost(ngrams, before.slice(1), pair);
}

/** Every way to give each letter its sounds, cheapest first. */
function everyPath(ngrams, letters) {
  const choices = [...letters]
    .map((letter) => letter.charCodeAt(0) - LETTER_A)
    .map((letter) => range(ngrams.firstPair[letter], ngrams.firstPair[letter + 1]));
  const extend = ({ pairs, phonemes, cost }, pair) => ({
    pairs: [...pairs, pair],
    phonemes: phonemes + stringAt(ngrams.pairPhonemes, ngrams.firstPairPhoneme, pair),
    cost: cost + plainCost(ngrams, pairs, pair),
  });
  return [...choices, [WORD_END]]
    .reduce(
      (paths, pairs) => paths.flatMap((path) => pairs.map((pair) => extend(path, pair))),
      [{ pairs: [WORD_START], phonemes: '', cost: 0 }],
    )
    .sort((a, b) => a.cost - b.cost);
}

describe('guessing a pronunciation', () => {
  it.each([
    ['cab', 'K AE B'],
    ['cit', 'S IH T'],
    ['fone', 'F OW N'],
    ['bax', 'B AE K S'],
  ])('reads %s as %s, after the words that it has seen', (letters, best) => {
    expect(said(guessReadings(tinyNgrams(), letters))[0]).toBe(best);
  });

  it.each(['a', 'tick', 'backk', 'phot', 'baskets', 'catalogs'])(
    'weighs the readings of %s as trying every one does',
    (letters) => {
      const paths = everyPath(tinyNgrams(), letters);
      const chanceOf = (phonemes) =>
        paths.reduce((sum, path) => sum + (path.phonemes === phonemes) * Math.exp(-path.cost), 0);
      const chances = [...new Set(paths.map(({ phonemes }) => phonemes))].map(chanceOf);
      const [best, second] = chances.sort((a, b) => b - a);

      const { readings, oddness } = guessReadings(tinyNgrams(), letters);

      expect(readings.slice(0, 2).map(({ phonemes }) => chanceOf(phonemes))).toEqual([
        best,
        second,
      ]);
      for (const { phonemes, cost } of readings.slice(0, 3)) {
        expect(cost).toBeCloseTo(Math.log(best / chanceOf(phonemes)), 1);
      }
      expect(oddness).toBeCloseTo(paths[0].cost / (letters.length + 1));
    },
  );

  it('adds up the paths to one reading, which may then overtake a likelier path', () => {
    const seen = (times, sounds) => Array(times).fill(['aa', sounds]);
    const ngrams = ngramsOf([...seen(8, 'EY EY'), ...seen(6, 'AE -'), ...seen(6, '- AE')]);

    expect(said(guessReadings(ngrams, 'aa', 1))).toEqual(['EY EY']);
    expect(said(guessReadings(ngrams, 'aa')).slice(0, 2)).toEqual(['AE', 'EY EY']);
  });

  it('gives eight readings at most, best first', () => {
    const costs = guessReadings(tinyNgrams(), 'aceico').readings.map(({ cost }) => cost);

    expect(costs).toHaveLength(8);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
  });

  it('follows only the best path if told to keep one', () => {
    expect(said(guessReadings(tinyNgrams(), 'cat', 1))).toEqual(['K AE T']);
  });

  it('drops a reading that is far behind the best', () => {
    const ngrams = ngramsOf([...Array(300).fill(['aa', 'AE AE']), ['ba', 'B EY']]);

    expect(said(guessReadings(ngrams, 'aa'))).not.toContain('EY EY');
    expect(said(guessReadings(ngrams, 'aa'))[0]).toBe('AE AE');
  });

  it('never reads a word as silence', () => {
    expect(said(guessReadings(tinyNgrams(), 'h'))).toEqual(['HH']);
  });

  it('has no reading for a letter that it has never seen', () => {
    expect(said(guessReadings(tinyNgrams(), 'qat'))).toEqual([]);
  });
});
