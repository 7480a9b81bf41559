import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { declareCommands } from '../../../src/discord/commands/declarations.js';
import { catalogue } from '../../../src/views/language/catalogue.js';
import { commandProblems } from '../../support/discord/validation/limits.js';
import { addLanguages } from '../../support/languages.js';
import { translationProblems } from '../../support/translations.js';

it.each(catalogue.languages())('locales/%s.json is whole', (language) => {
  expect(translationProblems(language)).toEqual([]);
});

describe('the check of a translation', () => {
  /** The problems of one message, in a file that has no other. */
  function problemsOf(language: string, key: string, text: string) {
    addLanguages({ [language]: { [key]: text } });
    return translationProblems(language).filter((problem) => problem.split(' ').includes(key));
  }
  const days = (forms: string) => `{days, plural, ${forms.replace(/\S+/g, '$& {#}')}}`;
  const rank = (forms: string) => `{rank, selectordinal, ${forms.replace(/\S+/g, '$& {#}')}}`;

  it.each([
    ['lacks the message', 'de', 'buttons.play', ' '],
    ['has the surplus message', 'de', 'buttons.dance', 'Tanzen'],
    ['is over 80 characters', 'de', 'buttons.play', 'x'.repeat(81)],
    ['is not a valid ICU message', 'de', 'board.clue', 'Tipp: {clue'],
    ['lacks the argument clue', 'de', 'board.clue', 'Tipp'],
    ['lacks the argument clue', 'fr', 'board.clue', "Indice d'{clue}"],
    ['has the surplus argument word', 'de', 'board.clue', '{clue} {word}'],
    ['lacks the argument slash_wordz_play', 'de', 'notices.apology', '{slash_guess}'],
    ['must take days as a number', 'de', 'stats.streak', 'Serie {days}'],
    ['lacks the case true', 'de', 'preferences.hard-mode', '{isOn, select, other {aus}}'],
    [
      'has the surplus case no',
      'de',
      'preferences.hard-mode',
      '{isOn, select, true {a} no {b} other {c}}',
    ],
    ['lacks the plural form one', 'es', 'recap.streak', days('other')],
    ['lacks the plural form many', 'pl', 'recap.streak', days('one few other')],
    ['lacks the plural form one', 'ru', 'recap.streak', days('=1 few many other')],
    ['lacks the plural form few', 'ru', 'stats.streak', days('one many other')],
    ['has the surplus plural form few', 'de', 'recap.streak', days('one few other')],
    ['lacks the plural form =0', 'de', 'challenge.players', '{players, plural, one {#} other {#}}'],
    ['lacks the ordinal form one', 'fr', 'stats.rank', rank('other')],
    ['has the surplus ordinal form two', 'de', 'stats.rank', rank('two other')],
    [
      'lacks the argument players',
      'de',
      'recap.milestone',
      '{days, plural, one {#} other {# {players}}}',
    ],
    ['lacks the name `length`', 'de', 'game.all-blocked', 'Andere `Länge`.'],
    ['has the surplus name `Länge`', 'de', 'game.all-blocked', '`length` oder `Länge`.'],
    ['shows a brace', 'fr', 'board.clue', "{clue} d'{clue}"],
  ])('finds that one %s (%s, %s)', (problem, language, key, text) => {
    expect(problemsOf(language, key, text)).toContainEqual(expect.stringContaining(problem));
  });

  it.each([
    ['no form for millions', 'es', 'recap.streak', days('one other')],
    ['one form in Turkish', 'tr', 'recap.streak', days('other')],
    ['a wording that suits any count', 'ru', 'recap.streak', 'Дней: {days, number}'],
    ['a plural where English has none', 'ru', 'stats.streak', days('one few many other')],
    ['an example of its own', 'de', 'invalid-option.time', '`{name}`: `9:30` oder `19:00`'],
  ])('allows %s', (_, language, key, text) => {
    expect(problemsOf(language, key, text)).toEqual([]);
  });
});

describe("Discord's limits on commands", () => {
  const problems = () => commandProblems(declareCommands(COMMANDS, 'servers'), 'global');

  it('are kept in every language', () => {
    expect(problems()).toEqual([]);
  });

  it.each([
    ['commands.guess.word', 101, 'description_localizations.de: must be 1 to 100'],
    ['choices.week', 94, 'name_localizations.de: must be 1 to 100'],
  ])('are passed by a %s of %i characters', (key, length, problem) => {
    addLanguages({ de: { [key]: 'x'.repeat(length) } });
    expect(problems()).toEqual([expect.stringContaining(problem)]);
  });

  it('are passed by translations that come to over 8,000 characters in one command', () => {
    const wordz = COMMANDS.filter(({ group }) => group?.name === 'wordz');
    const choice = wordz.find(({ name }) => name === 'leaderboard');
    const more = Array.from({ length: 9 }, (_, index) => ({ ...choice, name: `more${index}` }));
    const total = () => commandProblems(declareCommands([...wordz, ...more], 'servers'), 'global');
    const keys = [...catalogue.read('en').keys()].filter((key) =>
      /^(commands|choices)\./.test(key),
    );
    addLanguages({});
    expect(total()).toEqual([]);
    addLanguages({ de: Object.fromEntries(keys.map((key) => [key, 'x'.repeat(80)])) });
    expect(total()).toEqual([expect.stringContaining('at most 8000 characters')]);
  });
});
