import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ENGLISH_SOUNDS, plainWord } from '../../../src/engine/language/sounds.js';
import { english } from '../../../src/words/builtin/english.js';
import { languageWords } from '../../../src/words/builtin/languages.js';
import { loadDictionary } from '../../../src/words/builtin/openings.js';
import { arrangeWords } from '../../../src/words/edit/arrange.js';
import { reviewGame, type ReviewJob } from '../../../src/words/review/review-game.js';
import { gatherWords } from '../../../src/words/review/words.js';
import { word } from '../../support/words.js';

const RULES = { language: 'en', marking: 'counted', hardMode: false, maxGuesses: 6 } as const;
const split = (text: string) => text.split(' ').filter(Boolean);

function listOf(answers: string[], guesses: string[] = [], language = 'en') {
  const { pages } = arrangeWords({ answers, guesses }, language);
  return { pages, accept: 'list' as const, opening: undefined };
}

const RHYMES = listOf(split('batch catch hatch latch match patch'), ['climb']);

function review(answer: string, guesses: string, job: Partial<ReviewJob> = {}) {
  return reviewGame({ ...RULES, list: RHYMES, answer, guesses: split(guesses), ...job });
}

describe('a review of a longer built-in word', () => {
  it.each([
    ['wallet', 'garden wallet'],
    ['lantern', 'monster lantern'],
    ['sandwich', 'children sandwich'],
  ])('is no estimate for %s', (answer, guesses) => {
    expect(review(answer, guesses, { list: undefined }).estimated).toBe(false);
  });
});

describe('scores', () => {
  it('are those of the worked example in the docs', () => {
    const guesses = split('match climb patch');
    const { turns, skill, luck } = review('patch', guesses.join(' '));

    const docs = readFileSync('docs/review.md', 'utf8').replace(/ +/g, ' ');
    for (const [n, turn] of turns.entries()) {
      const cells = [guesses[n], turn.before, turn.after, turn.skill, turn.luck, turn.best];
      expect(docs).toContain(`| ${cells.join(' | ').toUpperCase()} |`);
    }
    expect(docs).toContain(`skill ${skill} and luck ${luck}`);
  });

  it('are given to a guess from outside the list', () => {
    expect(review('patch', 'zzzzz').turns).toMatchObject([{ after: 6, skill: 0, luck: 50 }]);
  });

  it("follow the game's rules", () => {
    const secondTurn = (rules: Partial<ReviewJob>) =>
      review('patch', 'match hatch', rules).turns[1];

    expect(secondTurn({})?.best).toBe('climb');
    expect(secondTurn({ hardMode: true })?.best).toBe('hatch');
    expect(secondTurn({ maxGuesses: 2 })?.best).toBe('hatch');
  });

  it('are absent for a game given up at once', () => {
    expect(review('patch', '')).toMatchObject({ turns: [], skill: undefined, luck: undefined });
  });
});

describe('words', () => {
  it('are listed when few are left, but not after the win', () => {
    const { turns } = review('patch', 'climb patch');
    expect(turns.map(({ left }) => left)).toEqual([['hatch', 'patch'], []]);
  });

  it('are matched by the language and shown as written, each once', () => {
    const list = listOf(['Añejo', 'Anejo', 'Árbol', 'arbol', 'sol'], [], 'es');
    const { turns, solution } = review('Árbol', 'zzzzz ARBOL', { list, language: 'es' });
    expect(turns[0]?.left.toSorted()).toEqual(['Anejo', 'Añejo', 'Árbol']);
    expect(solution.at(-1)).toBe('Árbol');
  });

  it('are never offensive, even from the list or the player', () => {
    const list = listOf(split('batch bitch botch ditch'));
    expect(JSON.stringify(review('ditch', 'zzzzz bitch ditch', { list }))).not.toContain('bitch');
  });

  it('may be an offensive answer', () => {
    const list = listOf(split('batch bitch'));
    expect(review('bitch', 'batch', { list }).solution.at(-1)).toBe('bitch');
  });

  it('are familiar where that costs nothing', () => {
    const list = listOf(split('batch catch hatch latch match patch'), split('bclmz climb'));
    expect(review('patch', 'match', { list }).turns[0]?.best).toBe('climb');
  });

  it('are the commonest of those that are equally good', () => {
    const list = listOf(split('mould could would'));
    const firstTurn = (maxGuesses: number) =>
      review('mould', 'zzzzz', { list, maxGuesses }).turns[0];

    expect([firstTurn(6)?.best, firstTurn(1)?.best]).toEqual(['would', 'would']);
  });

  it('are never demeaning, even from the list', () => {
    const list = listOf(split('crone drone prone'));
    expect(JSON.stringify(review('prone', 'zzzzz crone', { list }))).not.toContain('crone');
  });

  it.each([
    ['the built-in list', 'en', undefined],
    ['the list by sound', ENGLISH_SOUNDS, undefined],
    ['a list that takes the dictionary', 'en', { ...RHYMES, accept: 'dictionary' as const }],
    ['a German list that does', 'de', { ...RHYMES, accept: 'dictionary' as const }],
  ])('that may be suggested on %s are neither offensive nor struck', (_, language, list) => {
    const struck = new Set(
      readFileSync('data/vocabulary-struck.txt', 'utf8').replace(/#.*/g, '').split(/\s+/),
    );
    const rules = { ...RULES, length: 5 };
    const { adviser, start, textAt } = gatherWords({ rules, language, list });

    const texts = [...start.allowed].filter(adviser.maySuggest).map(textAt);

    expect(texts.length).toBeGreaterThan(5000);
    // Kraut is a slur only in English.
    expect(
      texts
        .filter((text) => text !== 'kraut')
        .filter((text) => struck.has(text) || english.isOffensive(text)),
    ).toEqual([]);
  });

  it.each(['en', ENGLISH_SOUNDS])(
    'of the built-in list in %s go by how common they are',
    (language) => {
      const { words, familiar } = loadDictionary(5, language);
      const known = familiar.map((index) => plainWord(words[index]!));

      expect(known.filter((text) => ['trust', 'crisp', 'pygal'].includes(text))).toEqual([
        'trust',
        'crisp',
      ]);
    },
  );

  it.each(['pygal', 'words', 'zzzzz'])(
    'include an answer that the built-in list lacks: %s',
    (answer) => {
      const game = { answer: word(answer), guesses: [] };
      const request = { rules: { ...RULES, length: 5 }, language: 'en' };
      const [usual, { start, adviser, indexOf, textAt }] = [
        gatherWords(request),
        gatherWords({ ...request, game }),
      ];

      expect(start.candidates).toHaveLength(usual.start.candidates.length + 1);
      expect(start.candidates).toContain(indexOf(answer));
      expect(new Set([...adviser.familiar].map(textAt))).toEqual(
        new Set([...[...usual.adviser.familiar].map(usual.textAt), answer]),
      );
    },
  );

  it('come from the dictionary if the list accepts it', () => {
    const list = {
      ...listOf(split('batch catch hatch latch match')),
      accept: 'dictionary' as const,
    };
    const { solution } = review('match', '', { list });
    expect(solution).toHaveLength(2);
    expect(solution[0]).not.toMatch(/atch$/);
  });
});

describe('the opening', () => {
  it('gives the same review when it is passed back, and is ignored if unreadable', () => {
    const first = review('patch', 'match climb patch');
    for (const opening of [first.opening, 'nonsense']) {
      expect(review('patch', 'match climb patch', { list: { ...RHYMES, opening } })).toEqual(first);
    }
  });

  it('comes from the build for the built-in list', () => {
    const { turns, solution, estimated, opening } = review('those', 'crane those', {
      list: undefined,
    });

    expect(turns[0]?.before).toBe(english.answers(5).length);
    expect(turns[0]?.skill).toBeGreaterThan(90);
    expect(english.answers(5)).toContain(solution[0]);
    expect({ estimated, opening }).toEqual({ estimated: false, opening: undefined });
  });
});

describe("a review of a server's list in a built-in language", () => {
  const list = listOf(split('bata cata data gata lata mata pata rata'), [], 'es');
  const best = (accept: 'list' | 'dictionary') =>
    review('rata', 'bata rata', { language: 'es', list: { ...list, accept } }).turns[0]!.best;

  it("may advise one of that language's common words, if the list accepts them", () => {
    expect(languageWords('es')!.answers(4)).toContain(best('dictionary'));
    expect(best('dictionary')).not.toMatch(/ata$/);
    expect(best('list')).toMatch(/ata$/);
  });
});
