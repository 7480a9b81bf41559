import { describe, expect, it } from 'vitest';
import { parseWord } from '../../../src/engine/language/letters.js';
import { BUILT_IN_WORDS, isOffensiveKey } from '../../../src/words/builtin/dictionaries.js';
import { languageWords } from '../../../src/words/builtin/languages.js';
import { WORD_LANGUAGES } from '../../../src/words/builtin/word-languages.js';
import { reviewGame } from '../../../src/words/review/review-game.js';

const keyIn = (tag: string) => (text: string) => parseWord(text, tag)!.key;

describe.each(WORD_LANGUAGES)('the list $name', ({ tag }) => {
  const words = languageWords(tag)!;
  const key = keyIn(tag);

  it('has two years of five-letter answers, and 300 of four, six and seven letters', () => {
    const [four, five, six, seven] = [4, 5, 6, 7].map((length) => words.answers(length).length);
    expect(five).toBeGreaterThanOrEqual(730);
    expect(Math.min(four!, six!, seven!)).toBeGreaterThanOrEqual(300);
    expect(words.answers(0)).toHaveLength(four! + five! + six! + seven!);
  });

  it('has answers that differ in their tiles, fill their board, and are not offensive', () => {
    const answers = words.answers(0);
    expect(new Set(answers.map(key)).size).toBe(answers.length);
    expect(answers.filter((word) => key(word).length !== word.length)).toEqual([]);
    expect(answers.filter((word) => words.isOffensive(key(word)))).toEqual([]);
  });

  it('does not take a word for harmless because it was borrowed from English', () => {
    const borrowed = ['nazi', 'hitler', 'penis', 'vagina', 'pussy', 'milf', 'shit', 'nigger'];
    expect(borrowed.filter((word) => !isOffensiveKey(BUILT_IN_WORDS, tag, word))).toEqual([]);
  });

  it('accepts its answers as guesses', () => {
    const sample = words.answers(0).filter((_, index) => index % 25 === 0);
    expect(sample.filter((word) => !words.isWord(key(word)))).toEqual([]);
  });

  it('is reviewed in full, and names only its answers', () => {
    const [answer, guess] = [words.answers(5)[100]!, words.answers(5)[500]!];
    const rules = { marking: 'counted', hardMode: false, maxGuesses: 6 } as const;
    const review = reviewGame({ ...rules, language: tag, answer, guesses: [guess, answer] });
    expect(review.estimated).toBe(false);
    expect(review.turns[0]!.before).toBe(words.answers(5).length);
    expect(review.solution.at(-1)).toBe(answer);
    expect(words.answers(5)).toEqual(expect.arrayContaining([...review.solution]));
  });
});

describe('guesses', () => {
  it.each([
    ['es', 'niños comían árboles trabajábamos', 'ninos house'],
    ['pt', 'mães ações falamos trabalhavam', 'house'],
    ['fr', 'œufs étés mangeons travaillions', 'which'],
    ['de', 'Häuser Straßen gingst arbeiteten', 'hausxr which'],
    ['it', 'città gatti siamo della parlando mangiamo lavoravano', 'perch impf aaaaa uesto'],
    ['nl', 'ijsje huizen werkten fietsers', 'which'],
    ['pl', 'żółwie kotami niemiły pracowaliśmy', 'zolwie which'],
    ['tr', 'IŞIK evler geldim kitaplarımız', 'isik which'],
    ['ru', 'ёлки елки домами работающими', 'house ыыыыы'],
  ])('in %s take inflections of any length, and no other words', (tag, taken, refused) => {
    const isWord = (text: string) => languageWords(tag)!.isWord(keyIn(tag)(text));
    expect(`${taken} ${refused}`.split(' ').filter(isWord)).toEqual(taken.split(' '));
  });
});

describe('offensive words', () => {
  it.each([
    ['pt', 'tesão', 'botão'],
    ['fr', 'enculé', 'titre'],
    ['de', 'Scheiße', 'dick'],
    ['it', 'cazzo', 'pesce'],
    ['ru', 'курва', 'рубля'],
  ])('in %s include %s and not %s', (tag, ...both) => {
    const words = languageWords(tag)!;
    expect(both.map(keyIn(tag)).map((key) => words.isOffensive(key))).toEqual([true, false]);
  });
});
