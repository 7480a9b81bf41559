import { describe, expect, it } from 'vitest';
import { closest, MAX_CLOSEST } from '../../../src/sound/match/closest.js';
import { entry, guess, realWord, wordsOf } from '../words.js';

/** Cuts a ranking, given as each word's distance, cost and traits. The query may be among them. */
function shown(pronounced, words, options = {}) {
  const all = Object.entries(words).map(([word, { distance = 5, cost = 5, ...traits }], id) => ({
    entry: entry(word, { id, ...traits }),
    distance,
    cost,
  }));
  const ranker = {
    rank: () => all.filter((near) => near.entry.word !== pronounced.letters),
    realWordSound: { against: () => (word) => words[word.word].sound ?? 4 },
    lexicon: { find: (word) => all.find((near) => near.entry.word === word)?.entry },
  };
  return wordsOf(closest(ranker, pronounced, options));
}

const isShown = (pronounced, traits) => shown(pronounced, { word: traits }).length === 1;

describe('the closest words', () => {
  it('are the first ten', () => {
    const words = [...'abcdefghijkl'];

    const found = shown(guess('kat'), Object.fromEntries(words.map((word) => [word, {}])));

    expect(found).toEqual(words.slice(0, MAX_CLOSEST));
  });

  it('stop where the rest are far behind the first', () => {
    const words = { cat: { cost: 20 }, cap: { cost: 25 }, dog: { cost: 40 } };

    expect(shown(guess('kat'), words)).toEqual(['cat', 'cap']);
  });

  it('allow less to a word that is unlike the query in both sound and spelling', () => {
    const words = { cat: { cost: 0 }, cad: { cost: 7 }, coy: { cost: 7, sound: 20 } };

    expect(shown(guess('kat'), words)).toEqual(['cat', 'cad']);
  });

  it('hold a rare word that sounds just like the spelling', () => {
    const words = { cap: { cost: 0 }, cat: { cost: 30, sound: 0 } };

    expect(shown(guess('kat', { 'K AE T': 0 }), words)).toEqual(['cap', 'cat']);
  });

  it('must be likelier for a short spelling that is unlike English', () => {
    const word = { cost: 1, sound: 9 };

    expect(isShown(guess('kvatz'), word)).toBe(true);
    expect(isShown({ ...guess('kvatz'), oddness: 4.5 }, word)).toBe(false);
  });

  it('may be further from a longer query, up to a limit', () => {
    expect(isShown(guess('kat'), { distance: 20 })).toBe(false);
    expect(isShown(guess('katastrofy'), { distance: 20 })).toBe(true);
    expect(isShown(guess('katastrofy'.repeat(5)), { distance: 40 })).toBe(false);
  });

  it('hold a fringe word for a misspelling only if it is near for its length', () => {
    const fringe = { fringe: true, unexplained: true, distance: 6 };

    expect([isShown(guess('kat'), fringe), isShown(guess('katalog'), fringe)]).toEqual([
      false,
      true,
    ]);
  });

  it.each([
    [{ distance: 0.5 }, true],
    [{ distance: 3 }, false],
    [{ distance: 0, unexplained: true }, false],
  ])('hold a fringe word for a real one only if the same and explained: %j', (traits, isHeld) => {
    expect(isShown(realWord('catalog'), { fringe: true, ...traits })).toBe(isHeld);
  });
});

describe('the forms of a word', () => {
  it('go last for that word, whichever of them is asked about', () => {
    const words = { sing: {}, sang: { family: 0 }, sung: { family: 0 }, song: {} };

    expect(shown(realWord('sing'), words)).toEqual(['song', 'sang', 'sung']);
    expect(shown(realWord('sang'), words)).toEqual(['song', 'sing', 'sung']);
  });

  it('go last for a word that is itself a form of another', () => {
    const words = { find: {}, found: { family: 0 }, refound: { family: 1 }, fond: {} };

    expect(shown(realWord('found'), words)).toEqual(['fond', 'find', 'refound']);
  });

  it.each([
    ['walk', 'walks', false],
    ['walk', 'walked', false],
    ['wish', 'wishes', false],
    ['walk', 'walking', false],
    ['walk', 'talks', true],
    ['walk', 'walkers', true],
    ['bird', 'birdsong', true],
    ['hi', 'his', true],
  ])('are also told by spelling: for %s, %s keeps its place: %s', (query, word, isKept) => {
    expect(shown(realWord(query), { [query]: {}, [word]: {}, other: {} })[0] === word).toBe(isKept);
  });

  it('keep their place if they sound the same', () => {
    const words = { chassis: {}, chassises: { family: 0, distance: 0 }, chase: {} };

    expect(shown(realWord('chassis'), words)).toEqual(['chassises', 'chase']);
  });

  it('are shown once for another real word or a phrase', () => {
    const words = { talk: {}, talks: { family: 0 }, wok: {} };

    expect(shown(realWord('awalk'), words)).toEqual(['talk', 'wok']);
  });

  it('all stay for a misspelling, each giving way a little more to other words', () => {
    const form = { family: 0 };
    const words = {
      walk: form,
      walks: form,
      walked: form,
      wok: { cost: 5.2 },
      woke: { cost: 5.7 },
    };

    expect(shown(guess('wawk'), words)).toEqual(['walk', 'wok', 'walks', 'woke', 'walked']);
  });
});

describe('the greatest distance', () => {
  it.each([
    ['any word', guess('katastrofy'.repeat(5)), {}, 28],
    ['a fringe word from a misspelling', guess('katal'), { fringe: true }, 6],
    ['a fringe word from a real one', realWord('cat'), { fringe: true }, 1.5],
  ])('of %s is itself allowed', (_, query, traits, most) => {
    expect(isShown(query, { ...traits, distance: most })).toBe(true);
    expect(isShown(query, { ...traits, distance: most + 0.1 })).toBe(false);
  });

  it('of a second form of a word is that of another accent', () => {
    const at = (distance) => shown(realWord('bourn'), { born: {}, borne: { family: 0, distance } });

    expect([at(1.5), at(1.6)]).toEqual([['born', 'borne'], ['born']]);
  });
});

describe('how far a word may lag behind the first', () => {
  it('is 14 for a real word', () => {
    const words = { cap: { cost: 20 }, cut: { cost: 34 }, cot: { cost: 34.5 } };

    expect(shown(realWord('cat'), words)).toEqual(['cap', 'cut']);
  });

  it.each([
    ['sounds like it', 8.5, 'kat', 'quad', { sound: 4 }],
    ['is unlike it', 5.2, 'kat', 'dog', {}],
    ['is one edit from three letters', 8.5, 'kat', 'kit', {}],
    ['is two edits from three letters', 5.2, 'kat', 'cot', {}],
    ['is two edits from nine letters', 8.5, 'katalogue', 'analogue', {}],
    ['is three edits from nine letters', 5.2, 'katalogue', 'catalog', {}],
    ['is a form of the first', 8, 'kat', 'firsts', { family: 0 }],
  ])('behind a misspelling, if it %s, is %d', (_, most, letters, word, traits) => {
    const at = (cost) =>
      shown(guess(letters), { first: { cost: 0 }, [word]: { sound: 20, cost, ...traits } });

    expect([at(most), at(most + 0.1)]).toEqual([['first', word], ['first']]);
  });

  it('is less after the fifth place', () => {
    const words = { a: { cost: 0 }, b: {}, c: {}, d: {}, e: {}, f: {} };

    expect(shown(guess('kat'), words)).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('is less for an unlike word once the first is sure', () => {
    const words = { cat: { cost: 0 }, dog: { cost: 2, sound: 20 }, fog: { cost: 3, sound: 20 } };

    expect(shown(guess('kat'), words)).toEqual(['cat', 'dog', 'fog']);
    expect(shown(guess('kat'), words, { isSure: true })).toEqual(['cat', 'dog']);
    expect(shown(guess('kat'), {}, { isSure: true })).toEqual([]);
  });
});

describe('a rare word that sounds just like a misspelling', () => {
  const others = { a: {}, b: {}, c: {}, d: {}, e: {} };

  it('takes the fifth place', () => {
    const words = { ...others, qat: { cost: 30, sound: 2.5 } };

    expect(shown(guess('kat'), words)).toEqual(['a', 'b', 'c', 'd', 'qat', 'e']);
  });

  it.each([{ sound: 2.6 }, { sound: 0, unexplained: true }])('gets no place if %j', (traits) => {
    const words = { ...others, qat: { cost: 30, ...traits } };

    expect(shown(guess('kat'), words)).toEqual(['a', 'b', 'c', 'd', 'e']);
  });
});

describe('the best match of an odd spelling', () => {
  it('may cost anything up to an oddness of 3.2', () => {
    expect(isShown({ ...guess('kvatz'), oddness: 3.2 }, { cost: 50 })).toBe(true);
  });

  it.each([
    ['five letters', -1.4, 'kvatz', 'cats', 9],
    ['fewer letters', -1.4, 'kvt', 'cat', 9],
    ['seven letters', 1.2, 'kvatzen', 'cats', 9],
    ['the same letters', 2.1, 'tsakc', 'stack', 9],
    ['the same sounds', 2.1, 'kvatz', 'cats', 2.5],
  ])('with %s may cost %d at an oddness of 4.7', (_, most, letters, word, sound) => {
    const at = (cost) => shown({ ...guess(letters), oddness: 4.7 }, { [word]: { cost, sound } });

    expect([at(most - 0.05), at(most + 0.05)]).toEqual([[word], []]);
  });
});
