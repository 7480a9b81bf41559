// What an export says of each game, and how long the markers of a deletion last.
import { describe, expect, it } from 'vitest';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';
import { board } from '../admin/leaderboards/support.js';

const WEST = { channelId: 'west' };
const gamesOf = async (player) => (await player.exportData()).games;

describe('an exported game', () => {
  it('has the time of its end once it has one', async () => {
    const { world, ann } = await game();
    await ann.guess('crane');
    expect(await gamesOf(ann)).toMatchObject([{ startedAt: null, endedAt: null }]);
    world.wait(MINUTE);
    await ann.guess('those');
    expect(await gamesOf(ann)).toMatchObject([{ endedAt: '2027-01-04T12:01:00.000Z' }]);
  });

  it('says whether a hint was taken', async () => {
    const { ann } = await game({ answers: ['qwxyz'] });
    await ann.guess(...MISSES.slice(0, 3));
    expect(await gamesOf(ann)).toMatchObject([{ hinted: false, hint: null }]);
    await ann.run('wordz hint');
    expect(await gamesOf(ann)).toMatchObject([{ hinted: true }]);
  });

  it('can be shown to others if it is a daily game, but not if it is practice', async () => {
    const { ann, bob } = await game();
    await ann.guess('those');
    await bob.run('wordz practice');
    await bob.guess('those');
    expect(await gamesOf(ann)).toMatchObject([{ mode: 'solo', showable: true }]);
    expect(await gamesOf(bob)).toMatchObject([{ mode: 'practice', showable: false }]);
  });

  it('has the answer of an unfinished challenge from the moment that it closes', async () => {
    const { world, ann, bob } = await game();
    await bob.press(await ann.challenge({ word: 'heron' }), 'Play');
    await bob.guess('crane');
    world.wait(DAY - 1);
    expect(await gamesOf(bob)).toMatchObject([{ answer: null }]);
    world.wait(1);
    expect(await gamesOf(bob)).toMatchObject([{ answer: 'heron' }]);
  });

  it('has a result with no score or streak while it is under way', async () => {
    const { world, ann } = await game();
    await ann.guess('those');
    world.wait(DAY);
    await ann.guess('crane');
    const { results } = await ann.exportData();
    expect(results.filter(({ status }) => status === 'open')).toMatchObject([
      { guesses: 0, points: 0, streak: 0, bestStreak: 0 },
    ]);
  });

  it('starts no puzzle in a channel that is turned off', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    await admin.run('wordz-admin disable');
    world.wait(DAY);
    await ann.exportData();
    world.wait(DAY);
    await admin.setUp();
    expect((await ann.run('wordz archive')).text).toContain('no past puzzle');
  });
});

describe("a deletion's marker", () => {
  it('is not left for a day that has just closed', async () => {
    const { world, ann } = await game();
    await ann.guess('those');
    world.setClock('2027-01-05T00:00Z');
    await ann.deleteData();
    expect((await ann.exportData()).bars).toEqual([]);
  });

  it('is not kept for a channel that is already on the next date', async () => {
    const { world, admin, ann } = await game();
    await admin.in({ channelId: 'east' }).setUp({ timezone: 'UTC+14' });
    await ann.guess('those');
    await ann.deleteData();
    world.setClock('2027-01-05T00:00Z');
    await runHousekeeping(world.app);
    expect((await ann.exportData()).bars).toEqual([]);
  });

  it("stops a second first game in a later zone that has not yet opened the date's puzzle", async () => {
    const { world, admin, ann } = await game();
    await admin.in(WEST).setUp({ timezone: 'UTC-8' });
    world.wait(DAY);
    await ann.giveUp();
    await ann.deleteData();
    world.wait(13 * HOUR);
    await runHousekeeping(world.app);
    expect((await ann.in(WEST).guess('those')).text).toMatch(/5 January[^]*Solved/);
    expect(await board(ann, 'all', 'server')).toBe('');
  });

  it('stops a second first game on a puzzle that a change of zone has kept open', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.in(WEST).setUp({ timezone: 'UTC-8' });
    await bob.in(WEST).guess('those');
    await admin.in(WEST).setUp({ timezone: 'UTC' });
    await ann.giveUp();
    await ann.deleteData();
    world.wait(13 * HOUR);
    await runHousekeeping(world.app);
    expect((await ann.in(WEST).guess('those')).text).toMatch(/4 January[^]*Solved/);
    expect(await board(ann, 'all', 'server')).toBe('Bob 6');
  });

  it("does not take the day's second game for its first, when the first is made void", async () => {
    const { admin, ann } = await game({ answers: ['those', 'these'] });
    await ann.guess('crane');
    await ann.in(WEST).guess('crane');
    await admin.reroll();
    await ann.deleteData();
    await ann.guess('those', 'these');
    expect(await board(ann, 'all', 'server')).toMatch(/^Ann [56]$/);
  });
});

it('a deletion asked for in a DM erases its puzzle, even if the player only read the help', async () => {
  const { world, ann } = await game();
  const dm = ann.in({ channelId: 'own-dm', guildId: null });
  const stored = () => world.app.store.transaction((tx) => tx.puzzles.latest('own-dm'));
  await dm.run('wordz help');
  expect(await stored()).toMatchObject({ date: '2027-01-04' });
  await dm.deleteData();
  expect(await stored()).toBeUndefined();
});

it('an exported reminder keeps the time that it was last sent when its hours change', async () => {
  const { world, ann } = await game();
  await ann.run('wordz remind');
  await world.posts(9 * HOUR);
  const { text } = await ann.run('wordz remind', { hours: 2 });
  expect(text).not.toContain('could not be sent');
  expect((await ann.exportData()).reminders).toMatchObject([
    { hours: 2, sentAt: Date.parse('2027-01-04T21:00Z') },
  ]);
});
