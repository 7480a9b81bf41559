// Plays in a made-up language, in which each Latin letter of the catalogue's text is a Cyrillic one.
// The walk's players, lists and words are Cyrillic too, so a Latin word in a reply was written in code.
import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { fullName } from '../../src/discord/commands/command.js';
import { declareCommands } from '../../src/discord/commands/declarations.js';
import { languageChoices, ownName } from '../../src/views/language/language-choices.js';
import { addLanguages } from '../support/languages.js';
import { SCENES } from '../support/walk/index.js';
import { createStage } from '../support/walk/stage.js';
import { BUILT_IN_NAMES } from '../support/words.js';

const LOCALE = 'ru';
const CYRILLIC = 'абцдефгхийклмнопярстувшжыз';
/** ICU's own syntax, and names in backticks, which are typed the same in every language. */
const NOT_TEXT = /`[^`]*`|\{\w+(?:, number[^}]*)?\}|\{\w+, \w+,|\b(?:one|two|few|other|true) \{/;
const TEXT = new RegExp(`${NOT_TEXT.source}|([a-z])`, 'gi');

function toPseudo(text: string) {
  return text.replace(TEXT, (kept, letter) =>
    letter ? CYRILLIC[parseInt(letter, 36) - 10] : kept,
  );
}

const PSEUDO = JSON.parse(readFileSync('locales/en.json', 'utf8'), (_, value) =>
  typeof value === 'string' ? toPseudo(value) : value,
);

/** Links, mentions, names in backticks, pronunciations, and the dictionary's words with their meanings. */
const NOT_PROSE = /https:\S+|<[@#/t][^>]*>|`[^`]*`|\/\S+\/|^-# \*\*\w+\*\*: .*/gm;
const CHOICES = COMMANDS.flatMap(({ options }) => Object.values(options)).flatMap(
  ({ shape }) => shape.choices ?? [],
);
/** What users type or name, which no language translates. */
const NAMES = [
  ...CHOICES,
  ...languageChoices().flatMap((tag) => ownName(tag).match(/[a-z]{2,}/gi) ?? []),
  ...BUILT_IN_NAMES,
  'ru',
  'uk',
  'en',
  'es',
  'UTC',
  'UTF',
  'THOSE',
  'GEESE',
  'KARTE',
  'ERNTE',
];

const handlersRun = new Set<string>();

function textsIn(value: unknown, field = ''): string[] {
  if (/^(action|kind|style|accent|tag|name|value|pingRoleId|pingUserId)$/.test(field)) return [];
  if (typeof value === 'string') return [value];
  if (field === 'withPicture') return textsIn(value());
  if (!value || typeof value !== 'object' || Buffer.isBuffer(value)) return [];
  // A data export and a list's export are data, but an import's report is text.
  if (field !== 'file' && 'data' in value && value.name !== 'report.txt') return [];
  return Object.entries(value).flatMap(([name, inner]) => textsIn(inner, name));
}

function findEnglish(value: unknown, allowed: string[] = []) {
  return textsIn(value).flatMap((text) => {
    const words = text.replace(NOT_PROSE, '').match(/[a-z]{2,}(?:-[a-z]+)*/gi) ?? [];
    return words
      .filter((word) => ![...NAMES, ...allowed].includes(word))
      .map((word) => `${word} in: ${text}`);
  });
}

beforeEach(() => addLanguages({ [LOCALE]: PSEUDO }));

it('the search finds English in text, buttons, menus, forms and pictures', async () => {
  const { player, admin, replies } = await createStage(LOCALE);
  const ann = player('аня', { locale: 'en-US' });
  await ann.press(await ann.guess('crane'), 'Guess');
  await admin({ locale: 'en-US' }).importList('клуб', 'кот,пёс\nлис,волк\nбык,конь\nя,я');
  const found = findEnglish(replies).join('\n');
  for (const text of [
    'guesses left',
    'in: Guess\n',
    'A board for',
    'A word of',
    'Wrong words?',
    'Skipped (1)',
  ])
    expect(found).toContain(text);
});

it("the commands' descriptions and choices", () => {
  const translations = [];
  JSON.stringify(declareCommands(COMMANDS, 'servers'), (_, value) => {
    if (value?.description) translations.push(value.description_localizations[LOCALE] ?? 'missing');
    if (value?.name_localizations && value.name === value.value)
      translations.push(value.name_localizations[LOCALE] ?? 'missing');
    return value;
  });
  expect(translations.length).toBeGreaterThan(COMMANDS.length);
  expect(findEnglish(translations)).toEqual([]);
});

it.each(Object.keys(SCENES))('%s', async (name) => {
  const stage = await createStage(LOCALE);
  await SCENES[name](stage);
  for (const handler of stage.handlersRun) handlersRun.add(handler);
  expect([...new Set(findEnglish(stage.replies, stage.allowed))]).toEqual([]);
});

it('the walk ran every command, button, form and menu', () => {
  const handlers = COMMANDS.flatMap((command) => [
    `command ${fullName(command)}`,
    ...['button', 'form', 'menu'].flatMap((kind) =>
      Object.keys(command[`${kind}s`] ?? {}).map((name) => `${kind} ${name}`),
    ),
  ]);
  expect(handlers.filter((handler) => !handlersRun.has(handler))).toEqual([]);
});
