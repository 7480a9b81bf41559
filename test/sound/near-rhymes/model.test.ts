import { describe, expect, it } from 'vitest';
import { tinyFinder } from './finder.js';

describe("a candidate's traits", () => {
  it('are read back by name, to the nearest tenth', () => {
    const counts = { rarity: 12.34, rarityInBooks: 13, endsClause: 0.25, followsArticle: 1 };
    const { finder } = tinyFinder(
      'cat cats',
      {},
      {
        cats: { ...counts, endsSentence: 0.01, part: '1', tier: 20, lemma: 'cat' },
      },
    );
    const traits = finder.traitTerms(1).map(([name, amount]) => [name, Number(amount.toFixed(6))]);

    // prettier-ignore
    expect(Object.fromEntries(traits)).toEqual({
      rareInSpeech: 12.3, rareInBooks: 13, rareInEither: 13, rareLemma: 9, veryRare: 1.3, tier: 0.7,
      veryCommon: 0, endsClause: 1.5, endsSentence: 4.6, followsArticle: 3, noun: 1, adverb: 0,
      answer: 1, inflected: 1, endsInS: 1, endsInEd: 0, endsInIng: 0, syllablesBefore: 0,
      onsetSounds: 1, letters: 2, earlierStress: 0, lastSyllable: 0,
    });
  });
});
