import { describe, expect, it } from 'vitest';
import { rhymes } from '../../../src/sound/match/exact.js';
import { readQuery } from '../../../src/sound/query/query.js';
import {
  listByPronunciation,
  listClosest,
  listHomophones,
  listSoundex,
} from '../../../src/sound/query/word-lists.js';
import { tinyRanker } from '../tiny.js';
import { entry, guess, wordsOf } from '../words.js';

const READ = { read: { heteronym: true } };
const DONT = { "don't": { said: 'D OW1 N T' } };

function list(kind, text, words, traits = {}, ...rest) {
  const ranker = tinyRanker(words, traits);
  return kind(ranker, readQuery(ranker, text), ...rest);
}

const listRhymes = (ranker, query) =>
  listByPronunciation(ranker, query, (way) => rhymes(ranker.lexicon, way));
const withWays = (matches) => matches.map(({ word, pronunciation }) => [word, pronunciation]);

it.each([listRhymes, listHomophones, listClosest])(
  'a refused query has no matches (%#)',
  (kind) => {
    expect(list(kind, 'cat 42', 'cat hat')).toEqual([]);
  },
);

describe('a match', () => {
  it('has its spelling, its syllables, and the sounds that matched', () => {
    const traits = { beget: { said: 'B IH0 G EH1 T, B IH0 G IH1 T' } };

    expect(list(listRhymes, 'sit', 'beget sit', traits)).toStrictEqual([
      { word: 'beget', ipa: 'bɪˈɡɪt', syllables: 2 },
    ]);
  });

  it.each([
    ['café', 'café', 'cafe'],
    ['résumé', 'resume résumé', undefined],
    ["don't", "don't", undefined],
    ['Zoe', 'Zoe', undefined],
  ])('like %s among "%s" has the headword %s', (word, words, headword) => {
    const found = list(listHomophones, 'zzz', `${words} zzz`, {
      [word]: { said: 'Z IY1' },
      zzz: { said: 'Z IY1' },
    });

    expect(found).toEqual([{ word, ipa: 'zi', syllables: 1, headword }]);
  });
});

describe('the matches by pronunciation', () => {
  it('take turns, and say which they are for', () => {
    const traits = { ...READ, bed: { said: 'B EH1 D' }, need: { said: 'N IY1 D' } };

    expect(withWays(list(listRhymes, 'read', 'bed need read seed', traits))).toEqual([
      ['need', 'rid'],
      ['bed', 'rɛd'],
      ['seed', 'rid'],
    ]);
  });

  it("end with the query's own forms", () => {
    const found = list(listRhymes, 'cat', 'bat cat hat', { bat: { lemma: 'cat' } });

    expect(wordsOf(found)).toEqual(['hat', 'bat']);
  });
});

describe('the homophones', () => {
  it('leave out the query', () => {
    expect(wordsOf(list(listHomophones, 'ate', 'ate eight'))).toEqual(['eight']);
  });

  it('start with the word that the query was taken as', () => {
    const found = list(listHomophones, 'dont', "doant don't", { ...DONT, doant: DONT["don't"] });

    expect(wordsOf(found)).toEqual(["don't", 'doant']);
  });

  it('leave out a word that the query was taken as, if that may not be shown', () => {
    const ranker = tinyRanker('ate eight', { ate: { offered: false } });
    const query = { ...readQuery(ranker, 'ate'), takenAs: 'ate' };

    expect(wordsOf(listHomophones(ranker, query))).toEqual(['eight']);
  });
});

describe('the closest words', () => {
  it('are shown as they are usually said', () => {
    expect(list(listClosest, 'red', 'read red')).toStrictEqual([
      { word: 'read', ipa: 'rid', syllables: 1 },
    ]);
  });

  it('are as many as are asked for', () => {
    expect(wordsOf(list(listClosest, 'right', 'right rite write', {}, 1))).toEqual(['rite']);
  });

  it('start with the word that digits spell', () => {
    const found = list(listClosest, 'l8', 'late light', { late: { said: 'L EY1 T' } });

    expect(wordsOf(found)).toEqual(['late', 'light']);
  });

  it('hold the word that a misspelling was taken as only once', () => {
    expect(wordsOf(list(listClosest, 'dont', "don't", DONT))).toEqual(["don't"]);
  });

  it.each([
    [undefined, ['cat', 'moonlight']],
    ['cat', ['cat']],
  ])('hold an unlike word only if the first is not sure (taken as %s)', (takenAs, expected) => {
    const ranker = tinyRanker();
    ranker.rank = () => [
      { entry: entry('cat'), distance: 0, cost: 0 },
      { entry: entry('moonlight', { id: 1 }), distance: 4, cost: 4 },
    ];
    const said = guess('kat', { 'K AE T': 0 });

    expect(wordsOf(listClosest(ranker, { asSpelt: said, pronunciation: said, takenAs }))).toEqual(
      expected,
    );
  });

  it('each go to the nearest of several pronunciations', () => {
    expect(withWays(list(listClosest, 'read', 'read red reed seed', READ))).toEqual([
      ['reed', 'rid'],
      ['red', 'rɛd'],
      ['seed', 'rid'],
    ]);
  });
});

describe('the words with the same Soundex code', () => {
  it('are shown as they are usually said', () => {
    expect(listSoundex(tinyRanker('cat read red'), 'red')).toEqual([
      { word: 'read', ipa: 'rid', syllables: 1 },
    ]);
  });

  it("end with the query's own forms", () => {
    const ranker = tinyRanker('sang sing snake', { sang: { lemma: 'sing' } });

    expect(wordsOf(listSoundex(ranker, 'sing'))).toEqual(['snake', 'sang']);
  });
});
