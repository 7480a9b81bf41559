import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildTries } from '../../../scripts/build/sounds/trie.js';
import { buildEditCosts, EditDistance } from '../../../src/sound/costs/edits.js';
import { search } from '../../../src/sound/match/search.js';
import { FLAG } from '../../../src/sound/model/model.js';
import { toCodes } from '../../../src/sound/model/phonemes.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
let costs;

function editDistance(query) {
  costs ??= buildEditCosts(toCodes(ALPHABET), {
    change: (asked, meant) => (asked === meant ? 0 : meant === 'z'.charCodeAt(0) ? 3.5 : 3),
    extra: () => 4,
    missing: () => 4,
    doubling: 2,
    swap: 1.5,
  });
  return new EditDistance(query, costs);
}

function found(words, query, count, tierOf = () => 10) {
  const { letterTrie } = buildTries(
    words.map((word, id) => ({
      word,
      id,
      tier: tierOf(word),
      flags: FLAG.offered,
      pronunciations: ['a'],
    })),
  );
  return search(letterTrie, Uint8Array.from(words, tierOf), editDistance(query), count).map(
    (id) => words[id],
  );
}

describe('the search', () => {
  it('finds words as near as measuring every word does', () => {
    const word = fc.string({ unit: fc.constantFrom(...'abc'), minLength: 1, maxLength: 6 });
    const list = fc.uniqueArray(word, { minLength: 8, maxLength: 14 });
    fc.assert(
      fc.property(list, word, fc.integer({ min: 1, max: 6 }), (words, query, count) => {
        const cost = (other) => editDistance(query).costTo(other);
        const nearest = words.map(cost).sort((a, b) => a - b);

        expect(found(words, query, count).map(cost)).toEqual(nearest.slice(0, count));
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it('favours a common word, but not over a much nearer one', () => {
    const tierOf = (word) => (word === 'hat' ? 10 : 70);

    expect(found(['bat', 'cat', 'hat'], 'cat', 3, tierOf)).toEqual(['cat', 'hat', 'bat']);
  });

  it('does not take a word for common because a longer one is', () => {
    const tierOf = (word) => ({ bat: 70, bats: 10, hat: 35 })[word];

    expect(found(['bat', 'bats', 'hat'], 'cat', 1, tierOf)).toEqual(['hat']);
  });

  it('does not make up its number with distant words', () => {
    expect(found(['cat', 'hippopotamus'], 'cap', 5)).toEqual(['cat']);
  });

  it('takes a long query after a short one', () => {
    const long = ALPHABET.repeat(2);

    expect([found(['a', long], 'a', 1), found(['a', long], long, 1)]).toEqual([['a'], [long]]);
  });

  describe('among more beginnings than it can follow', () => {
    // Each is a slightly better start for the query than the start of the word meant.
    const crowd = (ending) =>
      [...'bcdefghijklmnop'].flatMap((one) =>
        [...'bcdefghijklmnop'].map((other) => one + other + ending),
      );

    it.each([
      ['too short', '', 10],
      ['too long', 'yyyyy', 10],
      ['rare', 'yyy', 70],
    ])('passes over those whose words are all %s', (_, ending, tier) => {
      const tierOf = (word) => (word === 'zxstu' ? 10 : tier);

      expect(found([...crowd(ending), 'zxstu'], 'qrstu', 1, tierOf)).toEqual(['zxstu']);
    });
  });
});
