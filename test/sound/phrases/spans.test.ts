import { describe, expect, it } from 'vitest';
import { findSpans } from '../../../src/sound/phrases/spans.js';
import { ALPHABET, letterCosts, trieOf } from './tiny-phrases.js';

/** Gives each find as "word end edits". */
function spans(text, query, prices = {}, { start = 0, rarity = 0 } = {}) {
  const words = text.split(' ');
  const found: string[] = [];
  findSpans(trieOf(words, rarity * 10), letterCosts(prices), query, start, (word, end, edits) => {
    found.push(`${words[word]} ${end} ${edits}`);
  });
  return found;
}

describe('the words heard from a place', () => {
  it('are all that start there, each with its end', () => {
    expect(spans('cd b bc bc bd a', 'abcd', {}, { start: 1 })).toEqual([
      'b 2 0',
      'bc 3 0',
      'bc 3 0',
    ]);
  });

  it('may be up to three sounds shorter or longer than what they span', () => {
    expect(spans('a', 'abcde', { extra: 1 })).toEqual(['a 1 0', 'a 2 1', 'a 3 2', 'a 4 3']);
    expect(spans('abcde', 'abcde', { missing: 1 })).toEqual([
      'abcde 2 3',
      'abcde 3 2',
      'abcde 4 1',
      'abcde 5 0',
    ]);
    expect(spans('abcd abcde', 'a', { missing: 1 })).toEqual(['abcd 1 3']);
  });

  it('may lose their first sound, but must span something', () => {
    expect(spans('x xa', 'a', { missing: 1 })).toEqual(['xa 1 1']);
  });

  it('span at most 18 sounds', () => {
    const [fits, over, longest] = [18, 19, 21].map((length) => ALPHABET.slice(0, length));
    expect(spans(`${fits} ${over}`, ALPHABET)).toEqual([`${fits} 18 0`]);
    expect(spans(longest, ALPHABET, { missing: 1 })).toEqual([`${longest} 18 3`]);
  });

  it('may share their first sound with the word before', () => {
    expect(spans('sta ata', 'gasta', { doubling: 0.5 }, { start: 3 })).toEqual(['sta 5 0.5']);
    expect(spans('sta', 'tas', { doubling: 0.5 })).toEqual([]);
  });

  it('may have a doubled sound, or two in the wrong order', () => {
    expect(spans('abb', 'ab', { doubling: 0.5 })).toEqual(['abb 2 0.5']);
    expect(spans('xbdc', 'abcd', { change: 2, swap: 1 })).toEqual(['xbdc 4 3']);
  });
});

describe('the room for edits', () => {
  it.each([
    ['is 4, and 2 for each sound', 'x', 'a', 0, 6],
    ['grows with the word', 'abx', 'abc', 0, 10],
    ['counts only the sounds so far', 'xbc', 'abc', 0, 6],
    ['stops growing at 22', 'abcdefghix', 'abcdefghij', 0, 22],
    ['may be used up before the end', 'abcdefghxj', 'abcdefghij', 0, 22],
    ['is whole up to a rarity of 6', 'x', 'a', 6, 6],
    ['shrinks by 0.6 for each step of rarity', 'x', 'a', 11, 3],
    ['is whole in a query of 14 sounds', 'x', ALPHABET.slice(0, 14), 0, 6],
    ['shrinks by 0.2 for each further sound', 'x', ALPHABET.slice(0, 19), 0, 5],
    ['shrinks with the query by at most 3.5', 'x', ALPHABET + ALPHABET, 0, 2.5],
  ])('%s', (_, word, query, rarity, room) => {
    const found = (change) => spans(word, query, { change }, { rarity });
    expect(found(room)).toEqual([`${word} ${word.length} ${room}`]);
    expect(found(room + 0.01)).toEqual([]);
  });

  it('holds for each end of a word', () => {
    expect(spans('a', 'abc', { extra: 6 })).toEqual(['a 1 0', 'a 2 6']);
  });
});
