import { describe, expect, it, vi } from 'vitest';
import { lookUpSounds } from '../../src/sound/lookup.js';
import { NameRanker } from '../../src/sound/names/ranking.js';
import { STARTING_NEAR_RHYME_WEIGHTS } from '../../src/sound/near-rhymes/terms.js';
import { STARTING_HEARING } from '../../src/sound/phrases/hearing.js';
import { PhraseFinder } from '../../src/sound/phrases/phrases.js';
import { nameOf, tinyNames } from './names/tiny-names.js';
import { tinyFinder } from './near-rhymes/finder.js';
import { NO_WORDING, phraseModel } from './phrases/tiny-phrases.js';
import { tinyRanker } from './tiny.js';
import { wordsOf } from './words.js';

const TRAITS = {
  "don't": { said: 'D OW1 N T' },
  late: { said: 'L EY1 T' },
  read: { heteronym: true },
};

/** The names and the words of phrases are the same whatever `words` holds. */
function dataOf(words, traits = {}) {
  const ranker = tinyRanker(words, { ...TRAITS, ...traits });
  const names = [
    nameOf('Bat', 'B AA1 T'),
    nameOf('Batt', 'B AA1 T'),
    nameOf('Batte', 'B AA1 T'),
    nameOf('Read', 'R IY1 D'),
  ];
  const phrases = { I: 'AY1', scream: 'S K R IY1 M', eyes: 'AY1 S', creme: 'K R IY1 M' };
  const deaf = Object.fromEntries(Object.keys(STARTING_HEARING).map((name) => [name, 100]));
  const weights = { hearing: deaf, wording: NO_WORDING };
  const nearWords = words.split(' ').filter((word) => !word.includes("'"));
  return {
    words: () => ranker,
    nearRhymes: () => tinyFinder(nearWords.join(' '), STARTING_NEAR_RHYME_WEIGHTS, traits).finder,
    phrases: () => new PhraseFinder(phraseModel(phrases), weights),
    names: () => new NameRanker(ranker, tinyNames(names), new Map()),
  };
}

const lookUp = (words, word, match, rest = {}, traits = {}) =>
  lookUpSounds(dataOf(words, traits), { word, match, ...rest });

/** Words with made-up spellings, which are all said alike. */
function alike(count, said) {
  const words = Array.from({ length: count }, (_, place) => {
    return `z${String.fromCharCode(97 + Math.floor(place / 26), 97 + (place % 26))}`;
  });
  return [words.join(' '), Object.fromEntries(words.map((word) => [word, { said }]))];
}

describe('a lookup', () => {
  it('describes the word as it was typed, and gives its matches', () => {
    expect(lookUp('read red', 'Red', 'homophones')).toEqual({
      word: 'Red',
      soundex: 'R300',
      pronunciation: expect.objectContaining({ kind: 'pronounced', ipa: 'rɛd' }),
      match: 'homophones',
      matches: [{ word: 'read', ipa: 'rɛd', syllables: 1 }],
      soundsRude: false,
    });
  });

  it.each([
    ['closest', ['rite', 'light', 'rough']],
    ['homophones', ['rite']],
    ['rhymes', ['light']],
    ['soundex', ['rigid']],
  ])('of the kind %s has its own matches', (match, expected) => {
    const { matches } = lookUp('light right rigid rite rough', 'right', match, { limit: 3 });

    expect(wordsOf(matches)).toEqual(expected);
  });

  it.each(['closest', 'homophones', 'rhymes', 'near-rhymes', 'phrases', 'names'])(
    'of the kind %s finds nothing for text that cannot be said',
    (match) => {
      expect(lookUp('cream ice', 'ice cream 42', match)).toMatchObject({
        pronunciation: { kind: 'unpronounceable', reason: 'digits' },
        pronunciations: undefined,
        matches: [],
      });
    },
  );

  it('gives no more matches than are asked for', () => {
    const { matches } = lookUp('right rite write', 'right', 'homophones', { limit: 1 });

    expect(wordsOf(matches)).toEqual(['rite']);
  });

  it('lists the pronunciations of a word with several meanings', () => {
    expect(lookUp('read', 'read', 'homophones').pronunciations).toEqual(['rid', 'rɛd']);
  });

  it('says which word a misspelling was taken as', () => {
    expect(lookUp("don't", 'dont', 'homophones')).toMatchObject({
      word: 'dont',
      takenAs: "don't",
      pronunciation: { ipa: 'doʊnt' },
    });
  });

  it('gives a capital to the words that are best known as names', () => {
    const traits = { tom: { said: 'T AA1 M' }, tomm: { said: 'T AA1 M' } };

    expect(wordsOf(lookUp('tom tomm', 'tomm', 'homophones', {}, traits).matches)).toEqual(['Tom']);
    expect(lookUp('tom', '4 tom', 'homophones').takenAs).toBe('for Tom');
    expect(
      wordsOf(lookUp('cat matt', 'cap', 'rhymes', {}, { matt: { said: 'M AE1 T' } }).nearRhymes),
    ).toContain('Matt');
  });
});

describe('the closest matches', () => {
  it.each([
    [undefined, 10],
    [11, 11],
  ])('with the limit %s are %i, phrases included', (limit, count) => {
    const [words, traits] = alike(12, 'AY1 S K R IY1 M');

    const { matches } = lookUp(`cream ice ${words}`, 'ice cream', 'closest', { limit }, traits);

    expect(wordsOf(matches).slice(0, 3)).toEqual(['I scream', 'eyes creme', 'zaa']);
    expect(matches).toHaveLength(count);
  });

  it.each([
    [true, ['I scream']],
    [false, []],
  ])('hold a split of one word only if it is real (%s)', (real, expected) => {
    const traits = { icecream: { said: 'AY1 S K R IY1 M', real } };

    expect(wordsOf(lookUp('icecream', 'icecream', 'closest', {}, traits).matches)).toEqual(
      expected,
    );
  });
});

describe('rhymes', () => {
  const rhymesAmong = (count) => {
    const [words, traits] = alike(count, 'Z AE1 T');
    return lookUp(`cap cat ${words}`, 'cat', 'rhymes', {}, traits);
  };

  it('stand alone if there are five', () => {
    const { matches, nearRhymes } = rhymesAmong(5);

    expect([matches.length, nearRhymes]).toEqual([5, undefined]);
  });

  it('come with near rhymes if there are four', () => {
    const { matches, nearRhymes } = rhymesAmong(4);

    expect(matches).toHaveLength(4);
    expect(nearRhymes).toEqual([{ word: 'cap', ipa: 'kæp', syllables: 1 }]);
  });

  it('come with no more near rhymes than are asked for, over all pronunciations', () => {
    const traits = { bet: { said: 'B EH1 T' }, seat: { said: 'S IY1 T' } };

    const { nearRhymes } = lookUp('bet read seat', 'read', 'rhymes', { limit: 1 }, traits);

    expect(wordsOf(nearRhymes)).toEqual(['seat']);
  });

  it('are left out of the near rhymes that are asked for', () => {
    expect(lookUp('cap cat hat', 'cat', 'near-rhymes')).toMatchObject({
      matches: [{ word: 'cap' }],
      nearRhymes: undefined,
    });
  });
});

describe('phrases', () => {
  it('are other words with the same sounds', () => {
    const { matches } = lookUp('cream ice', 'ice cream', 'phrases');

    expect(wordsOf(matches)).toEqual(['I scream', 'eyes creme']);
  });

  it('come from the sounds that were typed, not from a correction', () => {
    expect(lookUp("don't", 'dont', 'phrases')).toMatchObject({
      takenAs: undefined,
      pronunciation: { spelling: 'dont' },
    });
  });
});

describe('a name', () => {
  it('is said as a name, and matched with others', () => {
    const { pronunciation, matches } = lookUp('bat', 'bat', 'names', { limit: 2 });

    expect([pronunciation.ipa, ...wordsOf(matches)]).toEqual(['bɑt', 'Batt', 'Batte']);
  });

  it('is shown with its stress if it is guessed at', () => {
    expect(lookUp('cat', 'basket', 'names').pronunciation.ipa).toBe('ˈbæskət');
  });

  it.each(['aaaa', 'dont', 'read'])('like %s is not read as a word would be', (name) => {
    expect(lookUp("don't read", name, 'names')).toMatchObject({
      pronunciation: { kind: 'pronounced', letters: name },
      takenAs: undefined,
      pronunciations: undefined,
    });
  });
});

describe('a second word', () => {
  const compared = (word, compare, match = 'homophones') =>
    lookUp("attack bat don't tack", word, match, { compare }).compared;

  it('is described, and compared by code and by sound', () => {
    expect(compared('tack', 'attack')).toEqual({
      word: 'attack',
      soundex: 'A320',
      pronunciation: expect.objectContaining({ ipa: 'əˈtæk' }),
      difference: 1,
      verdict: 'rhymes',
    });
  });

  it('is read as the first is', () => {
    expect(compared('tack', 'dont').takenAs).toBe("don't");
    expect(compared('batt', 'bat', 'names').verdict).toBe('same');
  });

  it.each([
    ['tack', '42', undefined],
    ['42', 'tack', undefined],
    ['tack', '', undefined],
    ['tack', 'tack42', 4],
  ])('has no verdict for "%s" and "%s", and the difference %s', (word, other, difference) => {
    expect(compared(word, other)).toMatchObject({ word: other, difference, verdict: undefined });
  });
});

describe('rudeness', () => {
  /** Only the text `rude` sounds rude. `checked` lists each text that was tried as a phrase. */
  function check(request, rude) {
    const textOf = (words) => words.map(({ word }) => word).join(' ');
    const find = vi.fn((words) => ({ matches: [], soundsRude: textOf(words) === rude }));
    const data = { ...dataOf("cream don't ice sit"), phrases: () => ({ find, findSplit() {} }) };
    const { soundsRude } = lookUpSounds(data, request);
    return { soundsRude, checked: find.mock.calls.map(([words]) => textOf(words)) };
  }

  it.each([
    ['closest', false, true],
    ['closest', true, false],
    ['phrases', false, true],
    ['phrases', true, false],
    ['soundex', true, true],
    ['soundex', true, false],
  ])('of the query is checked once for %s (public: %s, rude: %s)', (match, isPublic, isRude) => {
    expect(check({ word: 'ice cream', match, isPublic }, isRude && 'ice cream')).toEqual({
      soundsRude: isRude,
      checked: ['ice cream'],
    });
  });

  it('is not checked in a private lookup that finds no phrases', () => {
    const request = { word: 'ice cream', match: 'soundex', compare: 'ice cream' };

    expect(check(request, 'ice cream')).toEqual({ soundsRude: false, checked: [] });
  });

  it('is not checked in one word', () => {
    const request = { word: 'ice', match: 'soundex', isPublic: true };

    expect(check(request, 'ice')).toEqual({ soundsRude: false, checked: [] });
  });

  it.each([
    ['ice cream', 'ice cream'],
    ['dont sit', "don't sit"],
  ])('of the second word counts in public: %s, as %s', (compare, rude) => {
    expect(check({ word: 'ice', match: 'closest', compare, isPublic: true }, rude)).toEqual({
      soundsRude: true,
      checked: [rude],
    });
  });

  it('of a full name among the matches counts in public', () => {
    const request = { word: 'bat read', match: 'names', isPublic: true };

    expect(check(request, 'batt read').soundsRude).toBe(true);
  });

  it('of a phrase among the matches is not checked again', () => {
    const data = dataOf('cream ice');
    const finder = data.phrases();
    const find = vi.spyOn(finder, 'find');

    const { matches } = lookUpSounds(
      { ...data, phrases: () => finder },
      { word: 'ice cream', match: 'phrases', isPublic: true },
    );

    expect(matches).toHaveLength(2);
    expect(find).toHaveBeenCalledOnce();
  });
});
