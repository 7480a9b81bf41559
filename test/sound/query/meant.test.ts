import { describe, expect, it } from 'vitest';
import { findMeant } from '../../../src/sound/query/meant.js';
import { entry, guess } from '../words.js';

/** The ranking is given as each word's cost and distance. */
function meant(query, words) {
  const ranked = Object.entries(words).map(([word, { cost, distance = 5 }], id) => ({
    entry: entry(word, { id }),
    distance,
    cost,
  }));
  return findMeant({ rank: () => ranked }, query)?.spelling;
}

describe('the word meant', () => {
  const sure = { night: { cost: -30 } };

  it('is a first match that is very likely', () => {
    expect(meant(guess('nite'), sure)).toBe('night');
  });

  it.each([{ isReal: true }, { guessed: false }])('is not sought for a known word (%j)', (how) => {
    expect(meant({ ...guess('nite'), ...how }, sure)).toBeUndefined();
  });

  it('is none if nothing is near', () => {
    expect(meant(guess('nite'), {})).toBeUndefined();
  });

  it.each([
    ['dont', "don't", "don't"],
    ['dunt', "don't", undefined],
    ['cafe', 'café', undefined],
  ])('is an unlikely match only if just an apostrophe is missing: %s', (typed, word, expected) => {
    expect(meant(guess(typed), { [word]: { cost: 30 } })).toBe(expected);
  });

  // Each of `behind` costs that much more than the first match.
  it.each([
    ['with no rival', 0.14, {}],
    ['for a longer spelling', 1.79, { length: 12 }],
    ['for an odder spelling', 2.38, { oddness: 3 }],
    ['if more of the cost is distance', 1.33, { distance: 10 }],
    ['with a rival close behind', -3.81, { behind: { light: 2 } }],
    ['with two such rivals', -4.37, { behind: { light: 2, right: 2 } }],
    ['with a rival far behind', 0.14, { behind: { light: 20 } }],
    ['with a homophone, which is no rival', 0.14, { behind: { knight: 0 } }],
    ['with a homophone to outweigh a rival', -3.25, { behind: { knight: 0, light: 2 } }],
  ])('%s may cost up to %d', (_, most, { length = 10, oddness = 2, distance, behind = {} }) => {
    const query = { ...guess('n'.repeat(length)), oddness };
    const costing = (cost) => {
      const others = Object.entries(behind).map(([word, lag]) => [word, { cost: cost + lag }]);
      return meant(query, { night: { cost, distance }, ...Object.fromEntries(others) });
    };

    expect([costing(most), costing(most + 0.01)]).toEqual(['night', undefined]);
  });
});
