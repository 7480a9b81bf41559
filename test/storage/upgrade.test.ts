// What the migrations after format 004 do to data that they have to change.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runHousekeeping } from '../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../src/engine/time/calendar.js';
import { contentsOf, restoredUnderTest } from '../support/database.js';
import { seededRandom } from '../support/words.js';
import { game } from '../support/world.js';

async function upgraded(dump = 'from-004.sql') {
  const database = await restoredUnderTest(join(import.meta.dirname, 'upgrades', dump));
  const story = await game({ database });
  story.world.app.random = seededRandom(7);
  return { ...story, database };
}

describe('a game from before the new letter rules', () => {
  it.each([
    ['vi', '🟩🟩🟩 BÁN', 'Solved in 1'],
    ['ru', '⬛🟩🟩🟩 ЕЛКА', '5 guesses left'],
    ['haw', '🟩🟩🟩🟩🟩 OHANA', 'Solved in 1'],
  ])('in %s keeps its marks, %s', async (channelId, row, status) => {
    const { ann } = await upgraded();
    const board = await ann.in({ channelId }).play();
    expect([board.rows, board.text]).toEqual([[row], expect.stringContaining(status)]);
  });

  it('goes on, and is reviewed, by the old rules and the old list', async () => {
    const { world, ann, bob } = await upgraded();
    await runHousekeeping(world.app);
    expect((await bob.in({ channelId: 'vi' }).guess('bốn')).text).toContain('already tried');
    expect((await bob.in({ channelId: 'vi' }).guess('bàn')).text).toContain('Solved in 2');
    expect((await bob.in({ channelId: 'vi' }).run('wordz review')).text).toMatch(/BÀN\n.*solved/);
    expect((await ann.in({ channelId: 'ru' }).guess('ёжик', 'ёлка')).text).toContain('Solved in 3');
  });
});

describe('a list from before the new letter rules', () => {
  it('is matched by them from the next puzzle, with its blocks', async () => {
    const { world, admin, ann } = await upgraded();
    for (let day = 0; day < 2; day++) {
      world.wait(DAY);
      expect((await ann.in({ channelId: 'ru' }).guess('елка')).text).toContain('Solved in 1');
      expect((await ann.in({ channelId: 'ja' }).guess('さくら')).text).toContain('Solved in 1');
    }
    expect((await ann.in({ channelId: 'vi' }).guess('ban')).text).toContain('not in the word list');
    expect((await admin.run('wordlist show', { name: 'vi' })).text).toContain('2 answers and 1');
  });

  it('loses no entry, keeps its undo, and is copied only if it changes', async () => {
    const { world, admin, database } = await upgraded();
    world.wait(DAY);
    await runHousekeeping(world.app);
    const exported = async (name) => (await admin.run('wordlist export', { name })).files;
    expect(await exported('ru')).toEqual({
      'ru-answers.txt': 'ёлка\n',
      'ru-guesses.txt': 'елка\nёжик\n',
    });
    expect((await admin.run('wordlist undo', { name: 'vi' })).text).toContain('has 2 answers in');
    expect(await exported('vi')).toEqual({ 'vi-answers.txt': 'bạn\nbán\n' });
    const lists = (await contentsOf(database)).lists.map((row) => JSON.parse(row));
    expect(lists.filter(({ id, versionId }) => id === versionId)).toMatchObject([{ name: 'de' }]);
  });

  it("is still played if none of its answers now has the channel's length", async () => {
    const { world, ann } = await upgraded();
    world.wait(DAY);
    expect((await ann.in({ channelId: 'haw' }).guess("'ohana")).text).toContain('Solved in 1');
  });
});

// The list was imported, and then edited three times. Ann's game is on its first version.
describe.each(['history-004.sql', 'history-009.sql'])('an edited list in %s', (dump) => {
  const onBirds = (admin, action, words?) =>
    admin.run(`wordlist ${action}`, { name: 'birds', words });
  const answers = async (admin) =>
    (await onBirds(admin, 'export')).files['birds-answers.txt'].trimEnd().split('\n');

  it('judges and reviews an open game by the version that it was drawn from', async () => {
    const { world, admin, ann } = await upgraded(dump);
    await onBirds(admin, 'add', 'crane');
    await runHousekeeping(world.app);
    for (const word of ['swift', 'crane'])
      expect((await ann.guess(word)).text).toContain('not in the word list');
    expect((await ann.guess('stork', 'robin')).text).toContain('Solved in 3');
    expect((await ann.run('wordz review')).text).toMatch(/ROBIN\n.*solved/);
  });

  it('keeps its order, its second spellings and its undo, which can be undone', async () => {
    const { admin } = await upgraded(dump);
    expect(await answers(admin)).toEqual(['wren', 'emu', 'ému', 'swift', 'чиж']);
    await onBirds(admin, 'undo');
    expect(await answers(admin)).toEqual(['wren', 'robin', 'emu', 'ému', 'swift', 'чиж']);
    expect((await onBirds(admin, 'undo')).text).toContain('4 answers and 1');
  });

  it('can be edited, and its keyboard follows', async () => {
    const { world, admin, ann } = await upgraded(dump);
    await admin.setUp({ length: 3 });
    await onBirds(admin, 'add', 'owl');
    await onBirds(admin, 'remove', 'чиж emu');
    expect(await answers(admin)).toEqual(['wren', 'swift', 'owl']);
    world.wait(DAY);
    expect(await ann.learnAnswer()).toBe('owl');
    const { alphabet } = await world.app.store.transaction((tx) => tx.puzzles.latest('general'));
    expect(alphabet).toMatch(/^a b .* z$/);
  });
});

it('a player from before names were kept is mentioned until they are seen again', async () => {
  const { ann, bob } = await upgraded();
  const leaderboard = async () => (await bob.in({ channelId: 'vi' }).run('wordz leaderboard')).text;
  expect(await leaderboard()).toContain('1st <@ann>');
  await ann.run('wordz help');
  expect(await leaderboard()).toContain('1st Ann');
});

it('a game that was deleted before the upgrade was still the first of its day', async () => {
  const { world } = await upgraded();
  const cy = world.player('cy', { channelId: 'other' });
  await cy.guess('those');
  expect((await cy.run('wordz leaderboard', { scope: 'server' })).text).toContain('no rank');
});

it('of the servers that the bot left long ago, the one that is still played stays', async () => {
  const { world, database } = await upgraded();
  await runHousekeeping(world.app);
  const { guilds, puzzles } = await contentsOf(database);
  expect(guilds.map((row) => JSON.parse(row).id)).toEqual(['still-played']);
  expect(puzzles.join()).not.toMatch(/gone|old-dm/);
});
