import { describe, expect, it, vi } from 'vitest';
import { explainNearRhyme } from '../../../scripts/build/near-rhymes/explain.js';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { stressedPronunciation } from '../../../src/sound/near-rhymes/near-rhymes.js';
import { STARTING_NEAR_RHYME_WEIGHTS, weigh } from '../../../src/sound/near-rhymes/terms.js';
import { pronounceEntry } from '../../../src/sound/pronounce/pronounce.js';
import { tinyLexicon } from '../tiny.js';
import { entry, realWord, wordsOf } from '../words.js';
import { SAID, tinyFinder } from './finder.js';

function find(query, others, traits = {}, weights = STARTING_NEAR_RHYME_WEIGHTS, count?) {
  const { finder, lexicon } = tinyFinder(`${query} ${others}`, weights, traits);
  const own = lexicon.find(query);
  return { finder, said: own.usual, found: finder.find(lexicon, pronounceEntry(own), count) };
}

const list = (query, others, traits?, weights?, count?) =>
  wordsOf(find(query, others, traits, weights, count).found);

describe('a near rhyme', () => {
  it.each([
    ['keeps the vowel', 'cat', 'back', 'kit'],
    ['has a nearer vowel', 'kit', 'bet', 'boot'],
    ['has a consonant of the same kind', 'cat', 'cap', 'pal'],
    ['has a nasal for a nasal', 'time', 'line', 'like'],
    ['keeps the weak syllable', 'happy', 'daddy', 'cap'],
    ['rhymes on a last syllable that takes a beat', 'misery', 'me', 'kit'],
  ])('is better if it %s', (_, query, better, worse) => {
    expect(list(query, `${worse} ${better}`)[0]).toBe(better);
  });

  it('is better if it is said more often', () => {
    expect(list('cat', 'back cap', { cap: { rarity: 12 } })).toEqual(['back', 'cap']);
    expect(list('cat', 'back cap', { back: { rarity: 12 } })).toEqual(['cap', 'back']);
  });

  it('is listed once, though it has two stresses to rhyme on', () => {
    expect(list('sunshine', 'lunchtime')).toEqual(['lunchtime']);
  });

  it.each([
    ['a perfect rhyme', 'cat', 'hat', {}],
    ['a perfect rhyme in its other pronunciation', 'bed', 'read', {}],
    ['a regular form of the query', 'cat', 'cats', {}],
    ['the stem of the query', 'cats', 'cat', {}],
    ['an irregular form of the query', 'mouse', 'mice', { mice: { lemma: 'mouse' } }],
    ['a word that may not be shown', 'cat', 'back', { back: { offered: false } }],
    ['found for a word with no vowel', 'hmm', 'time', {}],
  ])('is never %s', (_, query, other, traits) => {
    expect(list(query, other, traits)).toEqual([]);
  });

  it.each(['cat', 'happy', 'sunshine', 'misery'])(
    'of %s costs what the fit takes it to',
    (query) => {
      const others = Object.keys(SAID).filter((word) => word !== query);
      const { finder, said, found } = find(query, others.join(' '));

      expect(found.length).toBeGreaterThan(2);
      for (const match of found) {
        const terms = explainNearRhyme(finder, said, match);
        expect(weigh(STARTING_NEAR_RHYME_WEIGHTS, terms)).toBeCloseTo(match.cost, 3);
      }
    },
  );
});

describe('the words that are left out', () => {
  const listSpelt = (query, other) =>
    list(query, other, { [query]: { said: SAID.cat }, [other]: { said: SAID.back } });

  it.each(['cats', 'cates', 'cated', 'cating'])('include %s, by its spelling alone', (form) => {
    expect([listSpelt('cat', form), listSpelt(form, 'cat')]).toEqual([[], []]);
  });

  it.each([
    ['has too short a stem', 'hi', 'his'],
    ['has another stem', 'cat', 'caps'],
    ['goes on after the suffix', 'cat', 'catsup'],
    ['has more before the suffix', 'cat', 'catkins'],
  ])('do not include one that %s', (_, query, other) => {
    expect(listSpelt(query, other)).toEqual([other]);
  });

  it("include one with the query's letters, though the query is not in the lexicon", () => {
    const { finder, lexicon } = tinyFinder("we'll cap", {}, { "we'll": { said: SAID.back } });

    expect(wordsOf(finder.find(lexicon, realWord('well', { [SAID.cat]: 0 })))).toEqual(['cap']);
  });

  it.each([
    ['likely', 0, []],
    ['unlikely', 99, ['bed']],
  ])("include a rhyme of the query's second reading only if it is likely: %s", (_, cost, words) => {
    const { finder, lexicon } = tinyFinder('bed', { vowel: 1 });
    const query = realWord('read', { 'R IY1 D': 0, 'R EH1 D': cost });

    expect(wordsOf(finder.find(lexicon, query))).toEqual(words);
  });

  it('include one that the lexicon lacks, or has with no stress', () => {
    const { finder } = tinyFinder('back cap pal', {});
    const lexicon = tinyLexicon('cap pal', { pal: { said: 'P AH0 L' } });

    expect(wordsOf(finder.find(lexicon, realWord('cat')))).toEqual(['cap']);
  });

  it('include one whose ending is more than 12 away, whatever its traits', () => {
    expect(list('cat', 'kit', {}, { vowel: 12, rareInSpeech: 1 })).toEqual(['kit']);
    expect(list('cat', 'kit', {}, { vowel: 12.01, rareInSpeech: -1 })).toEqual([]);
  });
});

describe('the cost', () => {
  it("adds up the query's ending, the distance, the traits and the pair's terms", () => {
    const weights = { 'from lastStress': 1, vowel: 2, rareInSpeech: 4, letters: 8, sameOnset: 64 };
    const [{ cost }] = find('cat', 'kit', { kit: { rarity: 5 } }, weights).found;

    expect(cost).toBeCloseTo(1 + 2 + 4 * 5 + 8 * 1.5 + 64, 4);
  });

  it("orders the list after the pair's terms are added", () => {
    const rarer = { cap: { rarity: 10 } };

    expect(list('cat', 'back cap', rarer, { rareInSpeech: 1, sameOnset: -2 })).toEqual([
      'cap',
      'back',
    ]);
  });

  it.each([
    // The last stresses differ by one change, and the earlier ones by two changes and a gap.
    { base: 0, from: 'lastStress', start: 5, cost: 1 },
    { base: -2.5, from: 'earlierStress', start: 1, cost: 0.5 },
  ])('is that of the cheapest pair of endings: $from', ({ base, from, start, cost }) => {
    const edits = {
      'final change': 1,
      'inner change': 1,
      'inner gap': 1,
      'final gap': 1,
      syllable: 20,
    };
    const { found } = find('sunshine', 'lunchtime', {}, { ...edits, 'from earlierStress': base });

    expect(found).toMatchObject([
      { phonemes: fromArpabet(SAID.lunchtime), asked: { from }, ending: { start }, cost },
    ]);
  });

  it('is nothing for the same ending, if that is not a perfect rhyme', () => {
    expect(find('misery', 'me', {}, { syllable: 20 }).found).toMatchObject([
      { asked: { from: 'lastSyllable' }, ending: { sounds: fromArpabet('IY'), start: 1 }, cost: 0 },
    ]);
  });
});

describe('the list', () => {
  it('has a hundred words, unless a count is given', () => {
    const words = Array.from({ length: 101 }, (_, place) =>
      String.fromCharCode(97 + (place % 26), 97 + Math.floor(place / 26)),
    );
    const traits = Object.fromEntries(words.map((word) => [word, { said: SAID.back }]));
    const { finder, lexicon } = tinyFinder(words.join(' '), {}, traits);

    expect(finder.find(lexicon, realWord('cat'))).toHaveLength(100);
    expect(finder.find(lexicon, realWord('cat'), 3)).toHaveLength(3);
  });

  it("has endings that sort before and after the query's", () => {
    expect(list('cat', 'cot back kit boot').sort()).toEqual(['back', 'boot', 'cot', 'kit']);
  });
});

describe('the shortlist', () => {
  it.each([
    { count: 100, copies: 349, words: ['cap', 'back'] },
    { count: 100, copies: 350, words: ['cap'] },
    { count: 200, copies: 399, words: ['cap', 'back'] },
    { count: 200, copies: 400, words: ['cap'] },
  ])('holds 350, or twice the count: $copies ahead, of $count', ({ count, copies, words }) => {
    const traits = { cap: { copies, rarity: 8 } };

    expect(list('cat', 'back cap', traits, { rareInSpeech: 1 }, count)).toEqual(words);
  });

  it('gives no room to perfect rhymes', () => {
    expect(list('cat', 'hat back', { hat: { copies: 350 } }, {})).toEqual(['back']);
  });

  it('takes a cheaper word once it is full, though another with its ending is dear', () => {
    const weights = { 'from lastStress': -1, vowel: -1, rareInSpeech: -1 };
    // "Back" costs -2.95, "kit" -3 and "bit" -2.
    const traits = { back: { copies: 701, rarity: 2 }, kit: { rarity: 1 }, bit: { rarity: 0 } };

    expect(list('cat', 'back bit kit', traits, weights)).toEqual(['kit', 'back']);
  });

  it.each([
    // "Back" is met first, then "kit", then "cot". The list is trimmed when it passes 700.
    { copies: 699, measured: 3 },
    { copies: 700, measured: 2 },
    { copies: 701, measured: 1 },
  ])(
    'once overfull, spares measuring endings that are no better: $copies',
    ({ copies, measured }) => {
      const weights = { 'final change': 1, 'final gap': 1, vowel: 1 };
      const { finder, lexicon } = tinyFinder('cot back kit', weights, { back: { copies } });
      // Each of these endings has one later sound, so measuring it reads this table once.
      const { added } = finder.costs;
      const reads = vi.spyOn(finder.costs, 'added', 'get').mockReturnValue(added);

      expect(wordsOf(finder.find(lexicon, realWord('cat')))).toEqual(['back']);
      expect(reads).toHaveBeenCalledTimes(measured);
    },
  );
});

describe('stressedPronunciation', () => {
  it('is the first that has a stress, if any does', () => {
    expect(stressedPronunciation(entry('an'))).toBe(fromArpabet('AE1 N'));
    expect(stressedPronunciation(entry('read'))).toBe(fromArpabet('R IY1 D'));
    expect(stressedPronunciation(entry('the', { said: 'DH AH0' }))).toBeUndefined();
  });
});
