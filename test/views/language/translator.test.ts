import { describe, expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { addLanguages } from '../../support/languages.js';
import { game } from '../../support/world.js';

describe('with only English text', () => {
  it.each([
    ['en-GB', '4 January 2027', '1,234'],
    ['en-US', 'January 4, 2027', '1,234'],
    ['de', '4. Januar 2027', '1.234'],
    ['not a locale', '4 January 2027', '1,234'],
  ])('dates and numbers follow the locale %s', (locale, date, number) => {
    addLanguages({});
    const t = createTranslator(locale);
    expect(t.date('2027-01-04')).toBe(date);
    expect(t('board.points', { points: 1234 })).toBe(`${number} points`);
  });

  it.each(['en-US', 'ja', 'fr'])('plurals, places and lists stay English in %s', (locale) => {
    addLanguages({});
    const t = createTranslator(locale);
    expect([0, 1].map((points) => t('board.points', { points }))).toEqual(['0 points', '1 point']);
    const places = [1, 2, 3, 4, 11, 12].map((place) =>
      t('board.hint.letter', { bySound: false, place, letter: 'A' }),
    );
    expect(
      places
        .join()
        .match(/\d+\w\w/g)
        .join(),
    ).toBe('1st,2nd,3rd,4th,11th,12th');
    expect([t.list(['a', 'b', 'c']), t.list(['a', 'b', 'c'], 2)]).toEqual([
      'a, b, c',
      'a, b and 1 more',
    ]);
  });

  it("a reply is dated in its reader's locale, and a post in the default one", async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    expect((await ann.in({ locale: 'en-US' }).guess('those')).text).toContain('January 4, 2027');
    expect((await world.posts(DAY)).at(-1).text).toContain('4 January 2027');
  });
});

describe('the first of a month', () => {
  it.each(['fr', 'fr-CA'])('is an ordinal in %s, as no other day is', (locale) => {
    const t = createTranslator(locale);
    expect(['2027-02-01', '2027-01-11', '2031-01-21'].map(t.date)).toEqual([
      '1er février 2027',
      '11 janvier 2027',
      '21 janvier 2031',
    ]);
    expect(t.dateWithWeekday('2027-02-01')).toBe('lundi 1er février 2027');
    expect(t.shortDate('2027-02-01', 'day')).toBe('1er févr.');
    expect(t.dateRange({ first: '2027-02-01', last: '2027-03-01' })).toMatch(
      /^1er février.*1er mars 2027$/,
    );
  });

  it('is a plain number in Spanish', () => {
    expect(createTranslator('es').date('2027-02-01')).toBe('1 de febrero de 2027');
  });
});

describe('a command in a message', () => {
  it('is clickable if its id is known, and otherwise plain', () => {
    const t = createTranslator('en', new Map([['wordz-admin setup', '42']]));
    expect(t('help.for-admins')).toBe(
      'Admins: see </wordz-admin setup:42>, `/wordz-admin schedule` and `/wordlist import`.',
    );
  });

  it("is never made from a user's text", async () => {
    const { ann } = await game();
    expect((await ann.guess('`/guess`')).raw).not.toContain('</guess');
  });
});

describe('a new language file', () => {
  it('is used for its regions, and falls back key by key', () => {
    addLanguages({
      pt: { buttons: { play: 'Jogar', next: 'Seguinte', hint: '' } },
      'pt-BR': { buttons: { next: 'Próxima' } },
    });
    const t = createTranslator('pt-BR');
    const labels = ['next', 'play', 'hint', 'share'].map((name) => t(`buttons.${name}`));
    expect(labels).toEqual(['Próxima', 'Jogar', 'Hint', 'Share']);
    expect(t.languageName('de')).toBe('alemão');
  });

  it('brings its own plural rules', () => {
    const points = '{points, plural, one {# очко} few {# очка} other {# очков}}';
    addLanguages({ ru: { board: { points } } });
    const t = createTranslator('ru');
    expect([21, 3, 5].map((points) => t('board.points', { points }))).toEqual([
      '21 очко',
      '3 очка',
      '5 очков',
    ]);
  });
});

it.each(['de', 'es', 'it', 'pt-BR'])('in %s, a list has only commas', (locale) => {
  expect(createTranslator(locale).list(['a', 'b', 'c'])).toBe('a, b, c');
});
