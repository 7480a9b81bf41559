import { describe, expect, it } from 'vitest';
import { tidyUp } from '../../src/app/housekeeping.js';
import { DAYS_KEPT_AFTER_REMOVAL, left } from '../../src/app/membership.js';
import { DAY, HOUR } from '../../src/engine/calendar.js';
import { busyServer } from '../support/busy-server.js';
import { contentsOf, emptyDatabase } from '../support/database.js';
import { game } from '../support/world.js';

/** A busy server, and a way to see which tables mention something. */
async function inspected() {
  const database = await emptyDatabase({ shared: true });
  const tablesWith = async (pattern: RegExp) =>
    Object.entries(await contentsOf(database)).flatMap(([table, rows]) =>
      pattern.test(rows.join()) ? [table] : [],
    );
  return { ...(await busyServer(database)), tablesWith };
}

describe('an export', () => {
  it("has a player's preferences, games, results and standings", async () => {
    const { world, ann } = await game();
    expect((await ann.exportData()).preferences).toBeNull();
    await ann.run('wordz preferences', { colors: 'high-contrast' });
    await ann.guess('those');
    world.wait(HOUR);
    expect(await ann.exportData()).toMatchObject({
      userId: 'ann',
      exportedAt: '2027-01-04T13:00:00.000Z',
      preferences: { colors: 'high-contrast' },
      games: [
        {
          channelId: 'general',
          date: '2027-01-04',
          guesses: [{ turn: 1, word: 'those', at: '2027-01-04T12:00:00.000Z' }],
        },
      ],
      results: [{ status: 'won', points: 6 }],
      standings: [{ points: 6 }, { points: 6 }],
    });
  });

  it('gives no answer that a clock going back could bring into play again', async () => {
    const { world, ann } = await game();
    const monday = await ann.guess('crane');
    world.wait(DAY);
    expect((await ann.exportData()).games).toMatchObject([{ answer: 'those' }]);
    world.wait(-DAY);
    expect((await ann.press(monday, 'Guess')).text).toContain('closed');
  });

  it("omits the answers of open puzzles, and others' co-op guesses", async () => {
    const { world, admin, ann, bob } = await game();
    const games = async () =>
      (await ann.exportData()).games
        .map(({ mode, answer, guesses }) => `${mode} ${answer} ${guesses.map(({ word }) => word)}`)
        .sort();
    await admin.setUp({ mode: 'coop' });
    await ann.guess('crane');
    await bob.guess('those');
    await ann.in({ channelId: 'other' }).guess('moist');
    await ann.run('wordz practice');
    await ann.guess('bulky');
    expect(await games()).toEqual(['coop null crane', 'practice null bulky', 'solo null moist']);
    world.wait(12 * HOUR);
    expect(await games()).toEqual(['coop those crane', 'practice null bulky', 'solo those moist']);
    expect(JSON.stringify(await ann.exportData())).not.toContain('bob');
  });
});

describe('a deletion', () => {
  it("erases the player everywhere, with their DM's past, and the last marker at reset", async () => {
    const { world, ann, tablesWith } = await inspected();
    world.wait(-DAY);
    await ann.in({ channelId: 'own-dm', guildId: null }).guess('those');
    world.wait(DAY);
    await ann.deleteData();
    expect(await tablesWith(/ann1234|own-dm/)).toEqual(['bars']);
    world.wait(DAY);
    await tidyUp(world.app);
    expect(await tablesWith(/ann1234/)).toEqual([]);
  });

  it('leaves a co-op game whole for the others, and takes the name off its board', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.setUp({ mode: 'coop' });
    await ann.guess('crane');
    await world.posts();
    await ann.deleteData();
    expect(await world.posts()).toMatchObject([{ rows: ['⬛⬛⬛⬛🟩 CRANE · someone'] }]);
    await bob.guess('moist');
    expect((await ann.guess('bulky')).text).toContain('closed to you');
    await admin.guess('those');
    await admin.deleteData();
    expect((await bob.run('wordz stats')).text).toContain('Points 4');
    expect((await bob.run('wordz leaderboard')).text.match(/<@\w+>/g)).toEqual(['<@bob>']);
  });

  it('takes the name off the scoreboard, even once posts are turned off', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess('crane');
    await world.posts();
    await admin.setUp({ announce: false });
    await ann.deleteData();
    expect(await world.posts()).toMatchObject([{ text: expect.not.stringContaining('<@ann>') }]);
  });

  it('does not let a change of settings redraw a word that was played', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    await ann.deleteData();
    expect((await admin.setUp({ length: 7 })).text).toContain('next puzzle');
    expect(await world.posts()).toEqual([]);
  });

  it('keeps a started puzzle closed to the player, and no other', async () => {
    const { world, ann } = await game();
    await ann.giveUp();
    await ann.deleteData();
    await ann.deleteData();
    expect((await ann.guess('those')).text).toContain('closed to you');
    await ann.run('wordz practice');
    expect((await ann.guess('those')).text).toContain('Practice');
    expect((await ann.in({ channelId: 'other' }).guess('those')).text).toContain('Solved');
    world.wait(DAY);
    expect((await ann.guess('those')).text).toContain('Solved');
  });
});

describe("a server's data", () => {
  it('goes 30 days after the bot is removed', async () => {
    const { world, bob, tablesWith } = await inspected();
    await left(world.app, 'club');
    world.wait(DAYS_KEPT_AFTER_REMOVAL * DAY - 1);
    await tidyUp(world.app);
    expect((await bob.exportData()).results).toHaveLength(3);
    world.wait(1);
    await tidyUp(world.app);
    expect(await tablesWith(/\{/)).toEqual(['players']);
  });
});
