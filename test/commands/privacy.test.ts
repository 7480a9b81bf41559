import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tidyUp } from '../../src/app/housekeeping.js';
import { DAYS_KEPT_AFTER_REMOVAL, joined, left, rollCall } from '../../src/app/membership.js';
import { DAY } from '../../src/engine/calendar.js';
import { scratchFolder } from '../support/folder.js';
import { game } from '../support/world.js';

const erase = async (player) =>
  player.press(await player.run('wordz privacy', { action: 'delete' }), 'Confirm');

/** Two days in which Ann touches everything, and a way to see which tables mention something. */
async function busyServer() {
  const database = join(scratchFolder(), 'wordz.db');
  const story = await game({ database });
  const { world, admin, bob } = story;
  const ann = world.player('ann1234');
  await admin.setUp();
  await admin.importList('birds', 'robin');
  await admin.run('wordz-admin block', { word: 'heron' });
  await admin.in({ channelId: 'together' }).setUp({ mode: 'coop' });
  await ann.run('wordz preferences', { colors: 'high-contrast' });
  for (const words of [['crane', 'those'], ['moist']]) {
    world.wait(DAY);
    await ann.guess(...words);
    await ann.in({ channelId: 'together' }).guess('crane');
    await bob.in({ channelId: 'together' }).guess('those');
  }
  await ann.run('wordz practice');
  await ann.guess('bulky');
  await ann.run('soundslike', { word: 'cat', public: true });

  const connection = new Sqlite(database, { readonly: true });
  onTestFinished(() => void connection.close());
  const tablesWith = (pattern: RegExp) =>
    connection
      .prepare("select name from sqlite_master where type = 'table' and name not like 'migration%'")
      .pluck()
      .all()
      .filter((table) =>
        pattern.test(JSON.stringify(connection.prepare(`select * from ${table}`).all())),
      );
  return { ...story, ann, tablesWith };
}

describe('privacy', () => {
  it('says what is stored', async () => {
    const { ann } = await game();
    expect((await ann.run('wordz privacy')).text).toMatch(/user id[^]*guesses[^]*export.*delete/);
  });

  it("exports a player's own data, without the answers of open puzzles", async () => {
    const { ann } = await busyServer();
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
    const { world, ann, tablesWith } = await busyServer();
    await erase(ann);
    expect(tablesWith(/ann1234/)).toEqual(['bars']);
    world.wait(DAY);
    await tidyUp(world.app);
    expect(tablesWith(/ann1234/)).toEqual([]);
  });

  it("leaves co-op boards and others' figures whole, and takes the name off posts", async () => {
    const { world, ann, bob } = await busyServer();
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
    const { world, ann, tablesWith } = await busyServer();
    await ann.in({ channelId: 'own-dm', guildId: null }).guess('those');
    world.wait(DAY);
    await erase(ann);
    expect(tablesWith(/own-dm/)).toEqual([]);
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
    const { world, tablesWith } = await busyServer();
    await joined(world.app, 'club');
    await remove(world.app);
    world.wait(KEPT - 1);
    await tidyUp(world.app);
    expect(tablesWith(/general/)).toContain('results');
    world.wait(1);
    await tidyUp(world.app);
    expect(tablesWith(/\{/)).toEqual(['players']);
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
