// Random changes to a list, checked after each step against a model that copies every version whole.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { REVIEW_WINDOW } from '../../../src/app/lists/clean-up.js';
import { versionAnswers } from '../../../src/app/puzzles/answers/answer-sources.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { chooseKeyboardLetters } from '../../../src/engine/language/languages.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { contentsOf, emptyDatabase } from '../../support/database.js';
import '../../support/seed.js';
import { word } from '../../support/words.js';
import { game } from '../../support/world.js';

/** English takes `peña` and `pena` for one word, and Spanish does not. */
const WORDS = 'emu owl año ano чиж wren kite peña pena robin heron stork señal senal'.split(' ');
/** This answer is never removed, so that no change is refused for leaving none. */
const KEPT = 'kestrel';

interface Version {
  language: string;
  answers: string[];
  guesses: string[];
}

const unique = (items: string[]) => [...new Set(items)];
const keysOf = (texts: string[], language: string) =>
  unique(texts.map((text) => word(text, language).key));
const allKeys = ({ answers, guesses, language }: Version) =>
  keysOf([...answers, ...guesses], language).sort();

/** The first spelling of each answer. */
const drawable = ({ answers, language }: Version) =>
  keysOf(answers, language).map((key) => answers.find((text) => word(text, language).key === key));

const words = fc.shuffledSubarray(WORDS, { minLength: 1, maxLength: 6 });
const kind = fc.constantFrom('answers', 'guesses');
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ action: fc.constant('add'), words }) },
  { weight: 4, arbitrary: fc.record({ action: fc.constant('remove'), words }) },
  { weight: 2, arbitrary: fc.record({ action: fc.constant('merge'), words, kind }) },
  fc.record({ action: fc.constant('replace'), words, kind }),
  fc.record({ action: fc.constant('language'), language: fc.constantFrom('en', 'es') }),
  { weight: 3, arbitrary: fc.record({ action: fc.constant('undo') }) },
  { weight: 3, arbitrary: fc.record({ action: fc.constant('play') }) },
  fc.record({ action: fc.constant('wait') }),
);

/** A replacement of the answers includes the one that is always kept. */
const given = ({ action, kind, words }) =>
  action === 'replace' && kind === 'answers' ? [KEPT, ...words] : words;

function edited(before: Version, step): Version {
  const { action, kind = 'answers', language = before.language } = step;
  if (action === 'language') return { ...before, language };
  if (action !== 'remove') {
    const kept = action === 'replace' ? [] : before[kind];
    // A second spelling is stored after all the first spellings that came with it.
    const firsts = drawable({ ...before, answers: given(step) });
    return { ...before, [kind]: unique([...kept, ...firsts, ...given(step)]) };
  }
  const unwanted = keysOf(step.words, language);
  const rest = (texts) => texts.filter((text) => !unwanted.includes(word(text, language).key));
  return { language, answers: rest(before.answers), guesses: rest(before.guesses) };
}

function send(admin, step) {
  const { action, kind, language } = step;
  if (action === 'language') return admin.run('wordlist settings', { name: 'club', language });
  if (kind) return admin.importList('club', given(step).join('\n'), { kind, mode: action });
  return admin.run(`wordlist ${action}`, { name: 'club', words: step.words.join(', ') });
}

async function expectStored({ app }, id: string, model: Version) {
  const { language } = model;
  await app.store.transaction(async (repositories) => {
    const version = await repositories.versions.find(id);
    const answers = drawable(model).map((text) => word(text, language));
    const letters = new Set(answers.flatMap((answer) => answer.letters));
    expect(version).toMatchObject({
      language,
      size: model.answers.length + model.guesses.length,
      guesses: keysOf(model.guesses, language).length,
      alphabet: chooseKeyboardLetters(language, letters, answers.length).join(' '),
    });
    for (const length of [0, 3, 4, 5]) {
      const source = versionAnswers({ ...repositories, random: app.random }, version, length);
      const expected = answers.filter(({ letters }) => !length || letters.length === length);
      const sample = await source.sample(source.size);
      expect(source.size).toBe(expected.length);
      expect(sample.map(({ text }) => text).sort()).toEqual(
        expected.map(({ text }) => text).sort(),
      );
    }
    const accepted = [];
    for (const key of keysOf([KEPT, ...WORDS], language).sort())
      if (await repositories.versions.hasKey(id, key)) accepted.push(key);
    expect(accepted).toEqual(allKeys(model));
  });
}

async function run(steps) {
  const database = await emptyDatabase();
  const { world, admin } = await game({ database });
  const { store } = world.app;
  const storedList = async () => (await store.transaction(({ lists }) => lists.inGuild('club')))[0];
  await admin.importList('club', KEPT, { accept: 'anything' });
  let current: Version = { language: 'en', answers: [KEPT], guesses: [] };
  let previous: Version | undefined;
  let openGames: { versionId: string; model: Version }[] = [];

  for (const [index, step] of steps.entries()) {
    if (step.action === 'play') {
      const player = admin.in({ channelId: `channel${index}` });
      await player.setUp({ list: 'club' });
      const puzzle = await store.transaction(({ puzzles }) => puzzles.latest(`channel${index}`));
      expect(drawable(current)).toContain(puzzle.answer);
      await player.guess('z'.repeat(puzzle.answer.length));
      openGames.push({ versionId: puzzle.listVersionId, model: current });
    } else if (step.action === 'wait') {
      world.wait(DAY);
      await runHousekeeping(world.app);
      openGames = [];
    } else if (step.action === 'undo') {
      await admin.run('wordlist undo', { name: 'club' });
      if (previous) [current, previous] = [previous, current];
    } else {
      await send(admin, step);
      const next = edited(current, step);
      if (JSON.stringify(next) !== JSON.stringify(current)) [current, previous] = [next, current];
    }

    const { files } = await admin.run('wordlist export', { name: 'club' });
    for (const kind of ['answers', 'guesses'])
      expect(files[`club-${kind}.txt`]?.trimEnd().split('\n') ?? []).toEqual(current[kind]);
    await expectStored(world, (await storedList()).versionId, current);
    for (const { versionId, model } of openGames) await expectStored(world, versionId, model);
  }

  // Once the games are long over and the undo has the same words, each word is stored once.
  world.wait(DAY + REVIEW_WINDOW);
  for (const accept of ['list', 'dictionary'])
    await admin.run('wordlist settings', { name: 'club', accept });
  const { entries } = await contentsOf(database);
  expect(entries).toHaveLength(current.answers.length + current.guesses.length);
}

it('a list, its undo and its open games keep their words through random changes', async () => {
  const steps = fc.array(step, { minLength: 25, maxLength: 40 });
  await fc.assert(fc.asyncProperty(steps, run), { numRuns: 8, endOnFailure: true });
}, 120_000);
