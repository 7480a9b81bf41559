// Checks every reply against Discord's limits, in every language. Each scene is played once, with
// the longest translation of each message. Only if that overflows is it played in each language.
import { expect, it } from 'vitest';
import { catalogue } from '../../../src/views/language/catalogue.js';
import { addLanguages } from '../../support/languages.js';
import { SCENES } from '../../support/walk/index.js';
import { LONGEST } from '../../support/walk/longest.js';
import { findOverflows } from '../../support/walk/overflows.js';
import { createStage } from '../../support/walk/stage.js';

const ALL_SCENES = { ...SCENES, ...LONGEST };
/** No language writes a longer date. */
const LONGEST_DATES = 'pt-BR';

/** A reply that is too long may also fail the scene's own checks. */
async function overflowsIn(scene: string, locale: string) {
  const stage = await createStage(locale);
  const failure = await ALL_SCENES[scene](stage).catch((error) => error);
  const found = findOverflows(stage.replies);
  return failure && found.length === 0 ? [failure.stack] : found;
}

async function overflowsAtLongest(scene: string) {
  const { message } = catalogue;
  const longest = (key: string, values: object) =>
    catalogue
      .languages()
      .map((language) => message.call(catalogue, language, key).format(values))
      .reduce((best, text) => (text.length > best.length ? text : best));
  catalogue.message = (_, key) => ({ format: (values) => longest(key, values) });
  return overflowsIn(scene, LONGEST_DATES).finally(() => (catalogue.message = message));
}

async function overflows(scene: string) {
  if ((await overflowsAtLongest(scene)).length === 0) return [];
  const found: string[] = [];
  for (const language of catalogue.languages())
    found.push(...(await overflowsIn(scene, language)).map((each) => `${language}: ${each}`));
  return found;
}

it.each(Object.keys(ALL_SCENES))('%s', async (scene) => {
  expect(await overflows(scene)).toEqual([]);
});

it.each([
  [
    'the settings panel',
    { 'buttons.set-fields': 81, 'panel.form': 46, 'settings.names.timezone': 47 },
    ['a label of 81', 'a title of 46', 'a label of 47'],
  ],
  [
    'every page of the help',
    { 'help.menu': 101, 'help.topics.rules.title': 102, 'help.topics.rules.about': 103 },
    ['a placeholder of 101', 'a label of 102', 'a description of 103'],
  ],
  ['every page of the help', { 'help.ways.practice': 1500 }, ['a content of 2']],
  [
    'reviews of a game with many answers, and their refusals',
    { 'alt-text.board': 1024, 'review.skill': 1400 },
    ['the alt text of board.png', 'at most 4000'],
  ],
])('in %s, the check finds messages of these lengths: %j', async (scene, lengths, problems) => {
  const messages = Object.entries(lengths).map(([key, length]) => [key, 'x'.repeat(length)]);
  addLanguages({ de: Object.fromEntries(messages) });
  const found = await overflows(scene);
  for (const problem of problems)
    expect(found).toContainEqual(expect.stringMatching(`^de: .*${problem}`));
});
