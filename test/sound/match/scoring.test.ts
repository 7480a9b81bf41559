import { describe, expect, it } from 'vitest';
import { REAL_WORD_COSTS } from '../../../src/sound/costs/sound-costs.js';
import { blend, prior, SoundScorer, SpellingScorer } from '../../../src/sound/match/scoring.js';
import { STARTING_WEIGHTS } from '../../../src/sound/model/weights.js';
import { tinyRanker } from '../tiny.js';
import { entry, guess, only } from '../words.js';

describe('the cost by ear', () => {
  const weights = { ...REAL_WORD_COSTS, unlikelyReading: 2 };
  const { anyEdit, bothReduced, missingConsonant, unlikelyReading, variant } = weights;

  it.each([
    ['nothing for the same sounds', { 'K AE T': 0 }, 'cat', 0],
    ['an edit, and more for needing any', { 'K AE T': 0 }, 'cats', missingConsonant + anyEdit],
    ['only part of that for a slight one', { 'K IX T': 0 }, 'kit', bothReduced * (1 + anyEdit)],
    ['for a less usual pronunciation', { 'R EH D': 0 }, 'read', variant],
    ['for a less likely reading', { 'S AE T': 0, 'K AE T': 1.5 }, 'cat', 1.5 * unlikelyReading],
    ['for the cheapest way alone', { 'R EH D': 0, 'R IY D': 0.1 }, 'read', 0.1 * unlikelyReading],
  ])('charges %s', (_, ways, word, cost) => {
    const meant = entry(word, word === 'kit' ? { said: 'K IH1 T' } : {});

    expect(new SoundScorer(weights).against(guess('', ways))(meant)).toBeCloseTo(cost);
  });
});

it('charges a typo for its edits and for the word as a whole', () => {
  const weights = STARTING_WEIGHTS.spelling;

  const cost = new SpellingScorer(weights).against(guess('act'))(entry('cat'));

  expect(cost).toBe(weights.swap + weights.firstLetter);
});

describe('the prior', () => {
  const counted = async (name, query, word) => {
    const weights = { ...only(STARTING_WEIGHTS.prior, name), [name]: 2 };
    return prior(weights, query, tinyRanker().letterSounds)(word) / 2;
  };

  it.each(['fringe', 'name', 'guessed', 'inflected', 'british'])(
    'charges a word for the flag %s',
    async (flag) => {
      expect(await counted(flag, guess('kat'), entry('cat', { [flag]: true }))).toBe(1);
      expect(await counted(flag, guess('kat'), entry('cat'))).toBe(0);
    },
  );

  it.each([
    ['rarity', 'cat', { tier: 50 }],
    ['uses', 'cat', { uses: 9 }],
    ['lemmaUses', 'cat', { lemmaUses: 9 }],
    ['length', 'cats', {}],
    ['letterSounds', 'dog', {}],
  ])('counts more %s for %s %j than for plain cat', async (name, word, traits) => {
    const plain = await counted(name, guess('cat'), entry('cat'));

    expect(await counted(name, guess('cat'), entry(word, traits))).toBeGreaterThan(plain + 0.2);
  });

  it('favours a much-used word, and a longer one, even before fitting', async () => {
    const cost = prior(STARTING_WEIGHTS.prior, guess('kat'), tinyRanker().letterSounds);

    expect(cost(entry('cat', { uses: 50 }))).toBeLessThan(cost(entry('cat')));
    expect(cost(entry('coat'))).toBeLessThan(cost(entry('cat')));
  });

  it.each([
    ['otherStart', 'kat', 'K AE T', 'hat', 1],
    ['otherStart', 'kat', 'K AE T', 'cat', 0],
    ['otherStart', 'kat', 'K AE T', 'knight', 0],
    ['otherStart', 'ait', 'EY T', 'eight', 0],
    ['lackedConsonant', 'cot', 'K AA T', 'contract', 2],
    ['otherEnding', 'kat', 'K AE T', 'cats', 1],
    ['otherEnding', 'kats', 'K AE T S', 'cat', 1],
    ['otherEnding', 'katz', 'K AE T S', 'cats', 0],
    ['otherEnding', 'sat', 'S AE T', 'cat', 0],
  ])('counts %s, from %s (%s) to %s, %i times', async (name, letters, said, word, times) => {
    expect(await counted(name, guess(letters, { [said]: 0 }), entry(word))).toBe(times);
  });
});

describe('blending the two explanations', () => {
  it('treats them alike', () => expect(blend(2, 7)).toBe(blend(7, 2)));

  it('makes a word twice as likely when both fit as well', () => {
    expect(Math.exp(-blend(3, 3))).toBeCloseTo(2 * Math.exp(-3));
  });

  it('follows the better one, and the worse a little', () => {
    expect(blend(2, 12)).toBeGreaterThan(blend(2, 8));
    expect(blend(2, 12)).toBeLessThan(blend(6, 8));
  });
});

describe('the fitted parts of the prior', () => {
  const counted = (name, query, word) =>
    prior(only(STARTING_WEIGHTS.prior, name), query, tinyRanker().letterSounds)(word);

  it('count a frequency in steps of 25', () => {
    expect(counted('frequency', guess('kat'), entry('cat', { frequency: 50 }))).toBe(2);
  });

  it.each([
    ['fewerSyllables', 'atak', 'AH0 T AE K', 'tack', 1],
    ['fewerSyllables', 'atak', 'AH0 T AE K', 'attack', 0],
    ['fewerSyllables', 'tak', 'T AE K', 'attack', 0],
    ['otherSoundex', 'cet', 'S EH T', 'cat', 0],
    ['otherSoundex', 'kat', 'K AE T', 'cat', 1],
    ['otherLastSound', 'kat', 'K AE T', 'rite', 0],
    ['otherLastSound', 'kat', 'K AE T', 'cap', 1],
    ['sharedStart', 'kat', 'K AE T', 'cat', 0],
    ['sharedStart', 'cak', 'K AE K', 'cat', 2],
    ['sharedStart', 'cat', 'K AE T', 'cat', 3],
    ['sharedStart', 'contakt', 'K AA N T AE K T', 'contact', 4],
  ])('count %s, from %s (%s) to %s, %i times', (name, letters, said, word, times) => {
    expect(counted(name, guess(letters, { [said]: 0 }), entry(word))).toBe(times);
  });
});
