import { describe, expect, it } from 'vitest';
import { tidyUp } from '../../src/app/housekeeping.js';
import { DAYS_KEPT_AFTER_REMOVAL, joined, left, rollCall } from '../../src/app/membership.js';
import { DAY } from '../../src/engine/calendar.js';
import { busyServer } from '../support/busy-server.js';
import { contentsOf, emptyDatabase } from '../support/database.js';
import { game } from '../support/world.js';

const erase = async (player) =>
  player.press(await player.run('wordz privacy', { action: 'delete' }), 'Confirm');

/** A busy server, and a way to see which tables mention something. */
async function inspected() {
  const database = await emptyDatabase({ shared: true });
  const tablesWith = async (pattern: RegExp) =>
    Object.entries(await contentsOf(database)).flatMap(([table, rows]) =>
      pattern.test(rows.join()) ? [table] : [],
    );
  return { ...(await busyServer(database)), tablesWith };
}

describe('privacy', () => {
  it('says what is stored', async () => {
    const { ann } = await game();
    expect((await ann.run('wordz privacy')).text).toMatch(/user id[^]*guesses[^]*export.*delete/);
  });

  it("exports a player's own data, without the answers of open puzzles", async () => {
    const { ann } = await inspected();
    const json = (await ann.run('wordz privacy', { action: 'export' })).files['wordz-data.json'];
    const { preferences, games, results } = JSON.parse(json);
    expect(preferences.colors).toBe('high-contrast');
    expect(
      games
        .map(({ mode, answer, guesses }) => `${mode} ${answer} ${guesses.map(({ word }) => word)}`)
        .sort(),
    ).toEqual([
      'coop null crane',
      'coop those crane',
      'practice null bulky',
      'solo null moist',
      'solo those crane,those',
    ]);
    expect(results).toHaveLength(4);
    expect(json).not.toContain('bob');
  });

  it('deletes the player from every table, the marker going at reset', async () => {
    const { world, ann, tablesWith } = await inspected();
    await erase(ann);
    expect(await tablesWith(/ann1234/)).toEqual(['bars']);
    world.wait(DAY);
    await tidyUp(world.app);
    expect(await tablesWith(/ann1234/)).toEqual([]);
  });

  it("leaves co-op boards and others' figures whole, and takes the name off posts", async () => {
    const { world, ann, bob } = await inspected();
    const together = bob.in({ channelId: 'together' });
    const before = await together.run('wordz stats');
    const count = (await world.posts()).length;
    await erase(ann);
    expect((await together.play()).rows).toEqual([
      '⬛⬛⬛⬛🟩 CRANE · someone',
      '🟩🟩🟩🟩🟩 THOSE · <@bob>',
    ]);
    expect(await together.run('wordz stats')).toEqual(before);
    const today = (await world.posts()).filter(({ text }) => /^\S+ puzzle, 6 January/.test(text));
    expect([count > 0, today.length, today.some(({ text }) => text.includes('ann'))]).toEqual([
      true,
      2,
      false,
    ]);
  });

  it("erases the past days of the player's own DM", async () => {
    const { world, ann, tablesWith } = await inspected();
    await ann.in({ channelId: 'own-dm', guildId: null }).guess('those');
    world.wait(DAY);
    await erase(ann);
    expect(await tablesWith(/own-dm/)).toEqual([]);
  });

  it('keeps a started puzzle closed after a deletion, and no other', async () => {
    const { world, ann } = await game();
    await ann.giveUp();
    await erase(ann);
    await erase(ann);
    expect((await ann.guess('those')).text).toContain('closed to you');
    expect((await ann.in({ channelId: 'other' }).guess('those')).text).toContain('Solved');
    world.wait(DAY);
    expect((await ann.guess('those')).text).toContain('Solved');
  });
});

describe("a server's data", () => {
  const KEPT = DAYS_KEPT_AFTER_REMOVAL * DAY;

  it.each([
    ['is removed', (app) => left(app, 'club')],
    ['finds at start that it was removed', (app) => rollCall(app, new Set(), () => true)],
  ])('goes 30 days after the bot %s', async (_, remove) => {
    const { world, tablesWith } = await inspected();
    await joined(world.app, 'club');
    await remove(world.app);
    world.wait(KEPT - 1);
    await tidyUp(world.app);
    expect(await tablesWith(/general/)).toContain('results');
    world.wait(1);
    await tidyUp(world.app);
    expect(await tablesWith(/\{/)).toEqual(['players']);
  });

  it("stays if the bot is invited back, or the server is another shard's", async () => {
    const { world, ann } = await game();
    await ann.guess('those');
    await left(world.app, 'club');
    await joined(world.app, 'club');
    await rollCall(world.app, new Set(), () => false);
    world.wait(2 * KEPT);
    await tidyUp(world.app);
    expect((await ann.run('wordz stats')).text).toContain('Points 6');
  });
});
