import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildEditCosts, EditDistance } from '../../../src/sound/costs/edits.js';

const [A, B, C] = [97, 98, 99];
/** No two kinds of edit cost the same, nor a change and its reverse. */
const RULES = {
  change: (asked, meant) => (asked === meant ? 0 : asked < meant ? 5 : 9),
  extra: (asked) => 6 + asked - A,
  missing: (meant) => 4 + 3 * (meant - A),
  doubling: 2,
  swap: 3,
};

function plainCost(query, word) {
  const last = (text, back = 1) => text.charCodeAt(text.length - back);
  const rest = (asked, meant) =>
    plainCost(query.slice(0, query.length - asked), word.slice(0, word.length - meant));
  const alone = (text, rule) => (last(text) === last(text, 2) ? RULES.doubling : rule(last(text)));
  const isSwap = last(query) === last(word, 2) && last(query, 2) === last(word);
  if (!query && !word) return 0;
  return Math.min(
    query ? rest(1, 0) + alone(query, RULES.extra) : Infinity,
    word ? rest(0, 1) + alone(word, RULES.missing) : Infinity,
    query && word ? rest(1, 1) + RULES.change(last(query), last(word)) : Infinity,
    isSwap ? rest(2, 2) + RULES.swap : Infinity,
  );
}

const editDistance = (query) => new EditDistance(query, buildEditCosts([A, B, C], RULES));

describe('edit distance', () => {
  it.each([
    ['nothing for the same word', 'abc', 'abc', 0],
    ['a change', 'aac', 'abc', 5],
    ['an extra symbol', 'abc', 'ac', 7],
    ['a missing symbol', 'bc', 'abc', 4],
    ['less for a symbol wrongly doubled', 'abbc', 'abc', 2],
    ['less for one wrongly single', 'abc', 'abbc', 2],
    ['a swap as one edit', 'acb', 'abc', 3],
    ['one typo in a very long word', `${'abc'.repeat(30)}c`, 'abc'.repeat(30), 2],
  ])('charges %s', (_, query, word, cost) => expect(editDistance(query).costTo(word)).toBe(cost));

  it('is the cheapest of all ways to edit, whatever was measured before', () => {
    const text = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 4 });
    const costs = buildEditCosts([A, B, C], RULES);
    fc.assert(
      fc.property(text, fc.array(text, { minLength: 3, maxLength: 3 }), (query, words) => {
        const measured = new EditDistance(query, costs);

        expect(words.map((word) => measured.costTo(word))).toEqual(
          words.map((word) => plainCost(query, word)),
        );
      }),
      { numRuns: 30, endOnFailure: true },
    );
  });
});
