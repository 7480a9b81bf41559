import { expect, it, vi } from 'vitest';
import { addPhrases } from '../../../src/sound/phrases/with-phrases.js';

const matches = (letters) => [...letters].map((word) => ({ word }));
const [ONE, TWO] = [
  { word: 'one', phonemes: '' },
  { word: 'two', phonemes: '' },
];

it.each([true, false])(
  'several words get five phrases first, and no match twice (rude: %s)',
  (soundsRude) => {
    const find = vi.fn(() => ({ matches: matches('ABCDEF'), soundsRude }));
    expect(addPhrases(() => ({ find }), [ONE, TWO], false, matches('aBbF'))).toEqual({
      matches: matches('ABCDEabF'),
      soundsRude,
    });
    expect(find).toHaveBeenCalledWith([ONE, TWO]);
  },
);

it.each([
  ['after five words', 'abcdefg', 'S', 'abcdeSfg'],
  ['last among fewer', 'ab', 'S', 'abS'],
  ['only if it has one', 'ab', '', 'ab'],
])('a real word gets its split %s', (_, closest, split, expected) => {
  const findSplit = vi.fn(() => matches(split)[0]);
  expect(addPhrases(() => ({ findSplit }), [ONE], true, matches(closest))).toEqual({
    matches: matches(expected),
    soundsRude: false,
  });
  expect(findSplit).toHaveBeenCalledWith(ONE);
});

it.each([
  ['a misspelling', [ONE], false],
  ['no words', [], true],
])('the model is not loaded for %s', (_, query, isReal) => {
  const load = vi.fn();
  expect(addPhrases(load, query, isReal, matches('ab'))).toEqual({
    matches: matches('ab'),
    soundsRude: false,
  });
  expect(load).not.toHaveBeenCalled();
});
