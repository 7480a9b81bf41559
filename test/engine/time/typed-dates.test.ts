import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../../src/engine/time/calendar.js';
import { readDate, readDateSoFar } from '../../../src/engine/time/typed-dates.js';

/** A Monday. */
const TODAY = '2027-01-11';
const back = (text: string, locale = 'en-GB') =>
  readDate(text, { today: TODAY, looks: 'back', locale });
const forward = (text: string, locale = 'en-GB') =>
  readDate(text, { today: TODAY, looks: 'forward', locale });

describe('a typed date', () => {
  it.each([
    ['today', '2027-01-11'],
    [' Yesterday ', '2027-01-10'],
    ['TOMORROW', '2027-01-12'],
    ['3 days ago', '2027-01-08'],
    ['1 day ago', '2027-01-10'],
    ['in 30 days', '2027-02-10'],
    ['in 100 days', '2027-04-21'],
    ['2 weeks ago', '2026-12-28'],
    ['a week ago', '2027-01-04'],
    ['last friday', '2027-01-08'],
    ['next Fri', '2027-01-15'],
    ['2027-01-09', '2027-01-09'],
    ['2027/1/9', '2027-01-09'],
    ['20270109', '2027-01-09'],
    ['2027 Jan 9', '2027-01-09'],
    ['9 January 2027', '2027-01-09'],
    ['January 9th, 2027', '2027-01-09'],
    ['Saturday, the 9th of Jan. 2027', '2027-01-09'],
    ['9-Jan-27', '2027-01-09'],
    ['Jan9th2027', '2027-01-09'],
    ['1 Jan 2000', '2000-01-01'],
    ['31 Dec 2999', '2999-12-31'],
    ['9.1.2027', '2027-01-09'],
    ['9. 1. 27', '2027-01-09'],
    ['25/12/2026', '2026-12-25'],
    ['12/25/26', '2026-12-25'],
    ['３/３/２０２７', '2027-03-03'],
  ])('%s is the same whichever way it looks', (text, date) => {
    expect([back(text), forward(text)]).toEqual([[date], [date]]);
  });

  it.each([
    ['9 Jan', '2027-01-09', '2028-01-09'],
    ['Jan 9th', '2027-01-09', '2028-01-09'],
    ['9jan', '2027-01-09', '2028-01-09'],
    ['11 Jan', '2027-01-11', '2027-01-11'],
    ['1st Sept', '2026-09-01', '2027-09-01'],
    ['25/12', '2026-12-25', '2027-12-25'],
    ['12-25', '2026-12-25', '2027-12-25'],
    ['3.4.', '2026-04-03', '2027-04-03'],
    ['29 Feb', '2024-02-29', '2028-02-29'],
    ['friday', '2027-01-08', '2027-01-15'],
    ['on Tues', '2027-01-05', '2027-01-12'],
    ['Monday', '2027-01-04', '2027-01-18'],
  ])('%s is the nearest such day in the direction asked', (text, earlier, later) => {
    expect([back(text), forward(text)]).toEqual([[earlier], [later]]);
  });

  it('is a 29 February even if that is eight years away', () => {
    const context = { today: '2096-03-01', looks: 'forward', locale: 'en' } as const;
    expect(readDate('29 Feb', context)).toEqual(['2104-02-29']);
  });

  it('has no reading if two months start with the letters typed', () => {
    expect([back('9 jui', 'fr'), back('9 juill', 'fr')]).toEqual([[], ['2026-07-09']]);
  });

  it('has two readings if the day and the month could be either way round', () => {
    expect(back('3/4')).toEqual(['2026-03-04', '2026-04-03']);
    expect(forward('3/4', 'en-US')).toEqual(['2027-03-04', '2027-04-03']);
    expect(back('01-02-2027')).toEqual(['2027-01-02', '2027-02-01']);
  });

  it.each([
    ...['', 'soon', '9', 'Jan', 'Jan 2027', '9 Ju', '9 Jan Feb', '9 Jan banana', 'last', '1/2/3/4'],
    ...['30 Feb', '29 Feb 2027', '2027-13-01', '2027-25-12', '13/13', '0/5', '12.25.2026'],
    ...['9999-12-31', '1/1/202', '99999999 days ago', '9 Jan 2027 5', 'constructor', '# days ago'],
    ...['9 Ja', 'friday banana', '2027-01', '1/2/27/4', '375.1.2027', '120270109', '202701091'],
    ...['31 Dec 1999', '1 Jan 3000', 'in 1000 days'],
  ])('"%s" has no reading', (text) => {
    expect([back(text), forward(text)]).toEqual([[], []]);
  });

  it.each([
    ['fr', 'avant-hier', '2027-01-09'],
    ['fr', "aujourd'hui", '2027-01-11'],
    ['fr', 'il y a 3 jours', '2027-01-08'],
    ['fr', '1er aout', '2026-08-01'],
    ['de', 'gestern', '2027-01-10'],
    ['de', '3. März', '2026-03-03'],
    ['de', 'yesterday', '2027-01-10'],
    ['de', '9 October', '2026-10-09'],
    ['es-ES', 'mar', '2027-01-05'],
    ['es-ES', '9 de mar', '2026-03-09'],
    ['pt-BR', 'sexta', '2027-01-08'],
    ['pt-BR', 'sexta-feira', '2027-01-08'],
    ['pl', '9 stycznia', '2027-01-09'],
    ['pl', '9 styczeń', '2027-01-09'],
    ['ru', '5 дней назад', '2027-01-06'],
    ['ru', '2 дня назад', '2027-01-09'],
    ['tr', 'SALI', '2027-01-05'],
    ['tr', 'cuma', '2027-01-08'],
  ])('in %s, %s is read', (locale, text, date) => {
    expect(back(text, locale)).toEqual([date]);
  });

  it.each([
    ['es-419', 'viernes, el viernes, el viernes pasado, 8 ene, el día 8 de enero, hace 3 días'],
    ['pt-BR', 'sexta, sexta feira, na sexta-feira passada, dia 8 de jan., 3 dias atrás'],
    ['fr', 'vendredi, vendredi dernier, le 8 janv., 8 janvier'],
    ['de', 'Freitag, letzten Freitag, am 8. Januar, 8. Jänner, vor 3 Tagen'],
    ['it', "venerdì, venerdi scorso, lo scorso venerdì, il 8 gen, l'8 gennaio, 3 giorni fa"],
    ['nl', 'vrijdag, afgelopen vrijdag, op 8 jan, 3 dagen geleden'],
    ['pl', 'piatek, w zeszły piątek, w zeszly piatek, 8 sty, 8 stycznia 2027 r., 3 dni temu'],
    ['tr', 'CUMA, geçen cuma, cuma günü, 8 Ocak, 3 gün önce'],
    ['ru', 'пятница, в прошлую пятницу, 8 янв, 8-го января 2027 года, 3 дня назад'],
  ])('in %s, last Friday is each of: %s', (locale, texts) => {
    for (const text of texts.split(', ')) expect(back(text, locale), text).toEqual(['2027-01-08']);
  });

  it.each([
    ['es-ES', 'el próximo viernes, el viernes que viene, en 4 días'],
    ['pt-BR', 'próxima sexta, sexta que vem, daqui a 4 dias'],
    ['fr', 'vendredi prochain'],
    ['de', 'nächsten Freitag'],
    ['it', 'venerdì prossimo, fra 4 giorni'],
    ['nl', 'aanstaande vrijdag'],
    ['pl', 'w przyszły piątek'],
    ['tr', 'gelecek cuma'],
    ['ru', 'в следующую пятницу'],
  ])('in %s, next Friday is each of: %s', (locale, texts) => {
    for (const text of texts.split(', ')) expect(back(text, locale), text).toEqual(['2027-01-15']);
  });

  it('is read as each language writes it out', () => {
    const locales = 'en-GB en-US es-ES es-419 pt-BR fr de it nl pl tr ru uk'.split(' ');
    fc.assert(
      fc.property(
        fc.constantFrom(...locales),
        fc.constantFrom('full', 'long'),
        fc.integer({ min: -900, max: 900 }),
        (locale, dateStyle, days) => {
          const date = addDays(TODAY, days);
          const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
          expect(back(format.format(Date.parse(date)), locale)).toEqual([date]);
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe('a date that is still being typed', () => {
  const soFar = (text: string, locale: string) =>
    readDateSoFar(text, { today: TODAY, looks: 'back', locale });

  it.each([
    ['en', 'yes', ['2027-01-10']],
    ['en', 'Tomor', ['2027-01-12']],
    ['en', 'today', ['2027-01-11']],
    ['en', '9 Jan', ['2027-01-09']],
    ['de', 'vorg', ['2027-01-09']],
    ['de', 'yest', ['2027-01-10']],
  ])('in %s, %s may become %j', (locale, text, dates) => {
    expect(soFar(text, locale)).toEqual(dates);
  });

  it.each([
    ['too short', 'ye'],
    ['only the end of a word', 'day'],
    ['a count with no unit', 'in 3'],
  ])('has no reading if it is %s', (_, text) => expect(soFar(text, 'en')).toEqual([]));
});
