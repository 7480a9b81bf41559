import { expect, it } from 'vitest';
import { readDate } from '../../../src/engine/time/typed-dates.js';

/** A Monday. */
const TODAY = '2027-01-11';

it.each<[string, Record<string, string>]>([
  [
    'de-DE',
    {
      Sonnabend: '2027-01-09',
      Fr: '2027-01-08',
      Fre: '2027-01-08',
      '3. Maerz': '2026-03-03',
      uebermorgen: '2027-01-13',
      'vor 2 Wochen': '2026-12-28',
    },
  ],
  [
    'es-MX',
    { '9 de setiembre': '2026-09-09', antier: '2027-01-09', 'antes de ayer': '2027-01-09' },
  ],
  ['fr-FR', { 'avant hier': '2027-01-09', 'après demain': '2027-01-13' }],
  ['it-IT', { altroieri: '2027-01-09', "l'altroieri": '2027-01-09', "ieri l'altro": '2027-01-09' }],
  [
    'pl-PL',
    {
      'w środę': '2027-01-06',
      'w sobotę': '2027-01-09',
      'w niedzielę': '2027-01-10',
      pt: '2027-01-08',
      dziś: '2027-01-11',
      '9 styczeń': '2027-01-09',
    },
  ],
  ['ru-RU', { 'в среду': '2027-01-06', 'в субботу': '2027-01-09' }],
  ['tr-TR', { 'önceki gün': '2027-01-09', 'yarından sonra': '2027-01-13' }],
  // These languages have only the words that Intl writes.
  ['uk-UA', { '9 січня 2027 р.': '2027-01-09', пт: '2027-01-08' }],
  ['fi-FI', { '9. tammikuuta': '2027-01-09', perjantai: '2027-01-08' }],
])('in %s, the everyday forms of a date are read', (locale, dates) => {
  for (const [text, date] of Object.entries(dates))
    expect(readDate(text, { today: TODAY, looks: 'back', locale }), text).toEqual([date]);
});
