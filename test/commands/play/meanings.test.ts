import { describe, expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { readChosenWord } from '../../../src/app/puzzles/answers/chosen-word.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game, madeUp } from '../../support/world.js';

const OURS = 'our club mascot';
const define = (admin, meaning: string, words = ['heron']) =>
  admin.importList('club', JSON.stringify(words.map((word) => ({ word, meaning }))), {
    meanings: 'meaning',
  });

async function heronClub(meaning = OURS, settings = {}) {
  const club = await game();
  await define(club.admin, meaning);
  await club.admin.setUp({ list: 'club', ...settings });
  return club;
}

const recapOf = async (world) => (await world.posts(DAY)).find(({ text }) => /recap/.test(text));

describe("a list's meaning", () => {
  it.each(['solo', 'coop'])('is shown once a %s game is over, and not before', async (mode) => {
    const { world, ann, bob } = await heronClub(OURS, { mode });
    const open = [await ann.play(), await ann.guess('crane'), ...(await world.posts())];
    expect(JSON.stringify(open)).not.toContain(OURS);
    expect((await bob.guess('heron')).text).toContain(`The word was heron: ${OURS}`);
  });

  it('is shown after practice, and is left out of an export of data', async () => {
    const { admin, ann } = await game();
    await define(admin, OURS, madeUp(100));
    await admin.setUp({ list: 'club' });
    await ann.run('wordz practice');
    await ann.guess('crane');
    const data = await ann.exportData();
    expect(data.puzzles).toHaveLength(1);
    expect(JSON.stringify(data)).not.toContain(OURS);
    expect((await ann.giveUp()).text).toContain(OURS);
  });

  it('gives way to the built-in one only where the list has none', async () => {
    const { ann } = await heronClub('');
    expect((await ann.guess('heron')).text).toMatch(/The word was heron: .*bird/);
  });

  it('follows an import until someone has played', async () => {
    const { admin, ann, bob } = await heronClub();
    await ann.play();
    await define(admin, 'the second meaning');
    await ann.guess('crane');
    await define(admin, 'the third meaning');
    expect((await bob.guess('heron')).text).toContain('the second meaning');
  });

  it('is in the recap and the archive, even once the list has gone', async () => {
    const { world, admin, ann, bob } = await heronClub();
    await ann.guess('crane');
    await admin.setUp({ list: 'english' });
    await admin.confirm('wordlist delete', { name: 'club' });
    expect((await recapOf(world)).raw).toContain(`The word was ||**heron**: ${OURS}||`);
    expect((await bob.run('wordz archive')).text).not.toContain(OURS);
    expect((await bob.guess('heron')).text).toContain(OURS);
  });

  it.each([
    ['a || b', 'a \\|\\| b'],
    ['a |', 'a \\|\u200B'],
    ['a\\', 'a\\\\\u200B'],
    ['`a`\n> @here <@1>', '\\`a\\` \\> @\u200Bhere \\<@\u200B1\\>'],
    ['[a](https://b.c)', '\\[a\\](https\\://b.c)'],
  ])('stays text under the spoiler bars, if it is %j', async (meaning, shown) => {
    const { world, ann } = await heronClub(meaning);
    await ann.guess('heron');
    expect((await recapOf(world)).raw).toContain(`||**heron**: ${shown}||\n`);
  });

  it.each([
    ['HERON', OURS],
    ['crane', null],
  ])('goes with the chosen word %s, if the list has it', async (text, meaning) => {
    const { world } = await heronClub();
    const chosen = await transaction(world.app, async (tx) =>
      readChosenWord(tx, await tx.puzzles.latest('general'), text, null),
    );
    expect(chosen.word.meaning).toBe(meaning);
  });
});
