import { describe, expect, it } from 'vitest';
import { Decoder, listSteps } from '../../../src/sound/phrases/decode.js';
import { extendRun, RUN } from '../../../src/sound/phrases/known-runs.js';
import { letterCosts, trieOf } from './tiny-phrases.js';

const EXACT = letterCosts();
const NO_ENDING: (word: number, hash: number) => number = () => 0;

/**
 * A row is a word and its cost. The word sounds as its letters do, unless the row goes on to give
 * its sounds. `context` gives what a word adds after up to two others, by their text.
 */
function decode(
  rows,
  phonemes,
  { count = 50, context = {}, costs = EXACT, words = [], ofEnding = NO_ENDING } = {},
) {
  const names = [...new Set(rows.map(([name]) => name))];
  const owner = rows.map(([name]) => names.indexOf(name));
  const trie = trieOf(rows.map(([name, , sounds]) => sounds ?? name.replace(/\d/g, '')));
  const text = (ids) => ids.flatMap((id) => names[id] ?? []).join(' ');
  const wording = {
    ofWord: (said, asked) => rows[said][1] + (asked.includes(owner[said]) ? 3 : 0),
    ofSequence: (...ids) => context[text(ids)] ?? 0,
    ofEnding,
  };
  return new Decoder({ trie, owner }, costs, wording)
    .decode({ phonemes, words }, count)
    .map((run) => ({ ...run, text: text(listSteps(run).map(({ word }) => word)) }));
}

const texts = (...given) => decode(...given).map(({ text }) => text);
const priced = (...given) => decode(...given).map(({ text, cost }) => `${text}: ${cost}`);
/** Words that all sound as "a" does, from the cheapest. */
const homophones = (length) => Array.from({ length }, (_, id) => [`a${id}`, id / 16]);
const namesOf = (rows) => rows.map(([name]) => name);

describe('the runs for a query', () => {
  const rows = [
    ['ab', 4],
    ['a', 1],
    ['b', 2],
  ];

  it('explain all of it, the cheapest first', () => {
    expect(priced(rows, 'ab')).toEqual(['a b: 3', 'ab: 4']);
    expect(texts(rows, 'ab', { count: 1 })).toEqual(['a b']);
  });

  it.each(['', 'abc', 'cab'])('are none for %j', (query) => {
    expect(texts(rows, query)).toEqual([]);
  });

  it('record how each word was said, where it ended and how far off it was', () => {
    const ways = [
      ['c', 1, 'zzz'],
      ['c', 2],
      ['ax', 1],
    ];
    const [best] = decode(ways, 'abc', { costs: letterCosts({ change: 0.5 }) }).filter(
      ({ text }) => text === 'ax c',
    );
    expect(listSteps(best)).toMatchObject([
      { word: 1, pronunciation: 2, end: 2, edits: 0.5, cost: 1.5 },
      { word: 0, pronunciation: 1, end: 3, edits: 0, cost: 3.5 },
    ]);
  });

  it('pay for a word that the query has', () => {
    expect(priced(rows, 'ab', { words: [2] })).toEqual(['ab: 4', 'a b: 6']);
  });

  it('pay for each word in the light of the two before it', () => {
    const context = { a: 0.5, 'a b': 0.25, 'a b a': 10, 'b a b': 20 };
    expect(priced(rows.slice(1), 'abab', { context })).toEqual(['a b a b: 36.75']);
  });

  it('pay once for their ending, which is known by the last word and the whole phrase', () => {
    const phrase = extendRun(extendRun(RUN.setPhrase, 1), 2);
    const ofEnding = (word, hash) => (word === 2 && hash === phrase ? -2 : 5);
    expect(priced(rows, 'ab', { ofEnding })).toEqual(['a b: 1', 'ab: 9']);
  });

  it('hold the same words once, at their cheapest', () => {
    const ways = [
      ['x', 1, 'a'],
      ['x', 2, 'ab'],
      ['y', 4, 'bc'],
      ['y', 1, 'c'],
    ];
    expect(priced(ways, 'abc')).toEqual(['x y: 3']);
  });
});

describe('the search', () => {
  const many = homophones(100);

  it.each([
    ['rising', many],
    ['falling', many.toReversed()],
    ['mixed', many.map((_, place) => many[(place * 37) % 100])],
    ['nearly rising', [...many.toSpliced(17, 1), many[17]]],
  ])('keeps the 18 cheapest words for a span, met in %s order', (_, rows) => {
    expect(texts(rows, 'a')).toEqual(namesOf(homophones(18)));
  });

  it('does not let many ways to say one word crowd out another', () => {
    const rows = [...many.map(([, cost]) => ['a1', cost]), ['a2', 9]];
    expect(priced(rows, 'a')).toEqual(['a1: 0', 'a2: 9']);
  });

  it('goes on from the 12 cheapest runs', () => {
    expect(texts([...many, ['b', 0]], 'ab')).toEqual(homophones(12).map(([name]) => `${name} b`));
  });

  it('drops a word that costs over 13 more than a rival, however well it would fit', () => {
    const rows = [
      ['a3', 15.25],
      ['a2', 15],
      ['a1', 2],
    ];
    expect(texts(rows, 'a', { context: { a2: -5, a3: -5 } })).toEqual(['a1', 'a2']);
  });

  it('drops a run that costs over 13 more than a rival', () => {
    const rows = [
      ['a3', 0],
      ['a2', 0],
      ['a1', 0],
    ];
    expect(texts(rows, 'a', { context: { a1: 2, a2: 15, a3: 15.25 } })).toEqual(['a1', 'a2']);
  });

  it('does not join a run and a word that together lag by over 13', () => {
    const found = (cost) =>
      texts(
        [
          ['a1', 1],
          ['a2', 8],
          ['b1', 2],
          ['b2', cost],
        ],
        'ab',
        { context: { 'a2 b2': -5 } },
      );
    expect(found(8)).toContain('a2 b2');
    expect(found(8.25)).toEqual(['a1 b1', 'a1 b2', 'a2 b1']);
  });

  it('counts on the words around a word to gain at most 7', () => {
    const found = (cost) =>
      texts(
        [
          ['ab', 0],
          ['a', 0],
          ['b', cost],
        ],
        'ab',
        { context: { 'a b': -15 } },
      );
    expect(found(20)).toEqual(['ab', 'a b']);
    expect(found(20.25)).toEqual(['ab']);
  });

  it('passes over a place that costs 1.5 more to reach than a later one', () => {
    const found = (cost) =>
      texts(
        [
          ['ab1', 1],
          ['ab2', 5],
          ['a', cost],
          ['b', 0],
          ['c', 0],
        ],
        'abc',
      );
    expect(found(2.25)).toEqual(['ab1 c', 'a b c', 'ab2 c']);
    expect(found(2.5)).toEqual(['ab1 c', 'ab2 c']);
  });
});
