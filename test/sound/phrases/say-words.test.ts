import { expect, it } from 'vitest';
import { sayEachWord } from '../../../src/sound/phrases/say-words.js';
import { tinyRanker } from '../tiny.js';
import { toArpabet } from '../words.js';

const say = (text) => sayEachWord(tinyRanker('ice cream read'), text);

it('each word is said in its usual way, in lower case', () => {
  expect(say('Read ICE-cream!').map(({ word, phonemes }) => [word, toArpabet(phonemes)])).toEqual([
    ['read', 'R IY1 D'],
    ['ice', 'AY1 S'],
    ['cream', 'K R IY1 M'],
  ]);
});

it.each([
  ['cat’ll', ["cat'll"]],
  ["'ice' cream", ['ice', 'cream']],
  ['ca\u0301t', ['ca\u0301t']],
  ['ice b4 кот cream', ['ice', 'cream']],
  ['?!', []],
])('the words of %j that can be said are %j', (text, words) => {
  expect(say(text).map(({ word }) => word)).toEqual(words);
});
