import { describe, expect, it } from 'vitest';
import { lookUpSounds } from '../../../../src/sound/lookup.js';
import { readName } from '../../../../src/sound/names/model.js';
import { MAX_NAMES } from '../../../../src/sound/names/names.js';
import type { MatchKind } from '../../../../src/sound/sounds.js';
import { english } from '../../../../src/words/builtin/english.js';
import { SOUND_DATA } from '../../../../src/words/builtin/sounds.js';

const lookUp = (word: string, match: MatchKind = 'names') =>
  lookUpSounds(SOUND_DATA, { word, match });
const list = (word: string, match?: MatchKind) =>
  lookUp(word, match).matches.map((found) => found.word);

describe('the lookup of names', () => {
  it.each([
    ['jenniffur', 'Jennifer'],
    ['tompsen', 'Thompson'],
    ['mcdonnald', 'McDonald'],
    ['obryen', "O'Brien"],
    ['nguyin', 'Nguyen'],
    ['leeam', 'Liam'],
    ['kristof', 'Kristoff'],
    ['preeya', 'Priya'],
    ['mc donald', 'McDonald'],
    ['o brien', "O'Brien"],
    ['mary ann', 'Maryann'],
  ])('has the name meant by %s in the first three', (query, name) => {
    expect(list(query).slice(0, 3)).toContain(name);
  });

  it('gives at most ten, each with its sounds', () => {
    const { matches } = lookUp('smyth');

    expect(matches).toContainEqual({ word: 'Smith', ipa: 'smɪθ', syllables: 1 });
    expect(list('jon')).toHaveLength(MAX_NAMES);
  });

  it.each([
    ['José', 'Jose'],
    ['O’Brien', "O'Brien"],
    ['MCDONALD', 'McDonald'],
    ['john smith', 'John Smith'],
  ])('never gives %s for itself', (query, name) => {
    expect(list(query)).not.toContain(name);
    expect(list(query).length).toBeGreaterThan(2);
  });

  it('includes a name that sounds the same, however it is spelled', () => {
    expect(list('Shawn')).toContain('Sean');
    expect(list('Jeff')).toContain('Geoff');
  });

  it('passes over an initial', () => {
    expect(list('J. Smiht')).toContain('Smith');
  });

  it('respells each word of a full name', () => {
    expect(list('jhon smiht')[0]).toBe('John Smith');
    expect(list('Mary-Ann')).toContain('Mary Anne');
  });

  it('says a name as the dictionary does', () => {
    expect(lookUp('Gonzalez').pronunciation).toMatchObject({ guessed: false });
  });

  it.each(['Nguyen', 'Krzysztof', 'Ng', 'Wojciech'])(
    'looks up %s, unlike English as it is',
    (name) => {
      expect(list(name)).not.toEqual([]);
    },
  );

  it.each(['xqzjk', 'asdfgh', 'qwerty', 'aaaa', 'jkjkjk', 'sdf kjh', '?!', 'Иван'])(
    'gives %s nothing',
    (text) => {
      expect(list(text)).toEqual([]);
    },
  );

  it('holds no offensive word', () => {
    const { model } = SOUND_DATA.names();
    const names = Array.from(model.flags, (_, id) => readName(model, id).letters);

    expect(names.filter((name) => english.isOffensive(name))).toEqual([]);
    expect(names).not.toContain('fagg');
    expect(names).toEqual(names.toSorted());
  });
});

describe('the capitals of names', () => {
  it.each<[string, MatchKind, string]>([
    ['parris', 'closest', 'Paris'],
    ['munday', 'closest', 'Monday'],
    ['macdonnald', 'closest', 'McDonald'],
    ['sundae', 'homophones', 'Sunday'],
    ['eye', 'homophones', 'I'],
    ['mick donald', 'phrases', 'McDonald'],
    ['bil', 'closest', 'bill'],
    ['marc', 'homophones', 'mark'],
  ])('are right when %s is given its %s', (query, match, word) => {
    expect(list(query, match)).toContain(word);
  });
});
