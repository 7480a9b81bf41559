import { describe, expect, it } from 'vitest';
import { askToDeleteList } from '../../../src/app/lists/manage.js';
import { channelDeleted } from '../../../src/app/puzzles/channels.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import {
  DAYS_KEPT_AFTER_REMOVAL,
  recordGuildJoined,
  recordGuildLeft,
  recordGuildWithoutBot,
  syncGuilds,
} from '../../../src/app/upkeep/membership.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const KEPT = DAYS_KEPT_AFTER_REMOVAL * DAY;
const ours = () => true;

describe("a server's data", () => {
  async function played() {
    const { world, ann } = await game();
    await ann.guess('those');
    const isKeptAfter = async (wait: number) => {
      world.wait(wait);
      await runHousekeeping(world.app);
      return (await ann.in({ channelId: 'dm', guildId: null }).exportData()).results.length > 0;
    };
    return { app: world.app, ann, isKeptAfter };
  }

  it('goes 30 days after the bot finds at start that it was removed', async () => {
    const { app, isKeptAfter } = await played();
    await recordGuildJoined(app, 'club');
    await syncGuilds(app, new Set(), ours);
    expect(await isKeptAfter(KEPT - 1)).toBe(true);
    await recordGuildLeft(app, 'club');
    expect(await isKeptAfter(1)).toBe(false);
  });

  it.each(['wordz play', 'wordz stats', 'wordz preferences'])(
    'goes 30 days after its last use with no bot there, as by /%s',
    async (command) => {
      const { app, ann, isKeptAfter } = await played();
      await recordGuildLeft(app, 'club');
      expect(await isKeptAfter(KEPT - DAY)).toBe(true);
      await ann.run(command);
      await recordGuildLeft(app, 'club');
      expect(await isKeptAfter(KEPT - 1)).toBe(true);
      expect(await isKeptAfter(1)).toBe(false);
    },
  );

  it('goes even if an admin names the managers role with no bot there', async () => {
    const { app, ann, isKeptAfter } = await played();
    await recordGuildLeft(app, 'club');
    await ann.in({ managesServer: true }).run('wordz-admin managers', { role: 'mods' });
    expect(await isKeptAfter(KEPT)).toBe(false);
  });

  it("goes with all its days, and takes no other server's results", async () => {
    const { app, ann, isKeptAfter } = await played();
    const elsewhere = ann.in({ guildId: 'school', channelId: 'hall' });
    for (let day = 0; day < 7; day++) {
      await isKeptAfter(DAY);
      for (const player of [ann, elsewhere]) await player.guess('crane');
    }
    await recordGuildLeft(app, 'club');
    await isKeptAfter(KEPT);
    const { results, games } = await elsewhere.exportData();
    expect([results, games].map((rows) => rows.map(({ channelId }) => channelId))).toEqual([
      Array(7).fill('hall'),
      Array(7).fill('hall'),
    ]);
  });

  it('goes after 30 days where only the commands were installed', async () => {
    const { app, isKeptAfter } = await played();
    await recordGuildWithoutBot(app, 'club');
    expect(await isKeptAfter(KEPT - 1)).toBe(true);
    expect(await isKeptAfter(1)).toBe(false);
  });

  it("stays if the bot's joining is recorded before or after the first command", async () => {
    const { app, isKeptAfter } = await played();
    for (const record of [recordGuildWithoutBot, recordGuildJoined, recordGuildWithoutBot])
      await record(app, 'club');
    expect(await isKeptAfter(KEPT)).toBe(true);
  });

  it('stays where people only ever played through their own installs', async () => {
    const { app, isKeptAfter } = await played();
    await syncGuilds(app, new Set(), ours);
    expect(await isKeptAfter(10 * KEPT)).toBe(true);
  });

  it.each([
    ['is invited back', (app) => recordGuildJoined(app, 'club')],
    ['finds at start that it was invited back', (app) => syncGuilds(app, new Set(['club']), ours)],
  ])('stays if the bot %s', async (_, comeBack) => {
    const { app, isKeptAfter } = await played();
    await recordGuildLeft(app, 'club');
    await comeBack(app);
    expect(await isKeptAfter(KEPT)).toBe(true);
  });

  it("stays if at start the server is present, or is another shard's", async () => {
    const { app, isKeptAfter } = await played();
    await recordGuildJoined(app, 'club');
    await syncGuilds(app, new Set(['club']), ours);
    await syncGuilds(app, new Set(), () => false);
    expect(await isKeptAfter(KEPT)).toBe(true);
  });
});

describe('a bot that was removed', () => {
  it('posts nothing until it is back and someone plays', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await recordGuildLeft(world.app, 'club');
    expect(await world.posts(DAY)).toEqual([]);
    await recordGuildJoined(world.app, 'club');
    await ann.guess('crane');
    expect(await world.posts()).toHaveLength(1);
  });

  it('still knows the managers role when it is back', async () => {
    const { world, admin, ann } = await game();
    await admin.run('wordz-admin managers', { role: 'mods' });
    await recordGuildLeft(world.app, 'club');
    await recordGuildJoined(world.app, 'club');
    expect((await ann.in({ roleIds: ['mods'] }).setUp()).text).toContain('is set up');
  });
});

it('a deleted channel no longer keeps its list in use', async () => {
  const { world, admin } = await game();
  await admin.playWith(['robin']);
  for (const channelId of ['general', 'never-set-up']) await channelDeleted(world.app, channelId);
  const office = admin.in({ channelId: 'office' });
  expect((await office.confirm('wordlist delete', { name: 'club' })).text).toContain(
    'been deleted',
  );
});

it('a channel that was deleted unannounced is found out when its list is to be deleted', async () => {
  const { world, admin } = await game();
  await admin.playWith(['robin']);
  const ask = (exists: boolean) =>
    askToDeleteList(world.app, admin.last!.actor, 'club', async () => exists);
  expect(await ask(true)).toMatchObject({ channelIds: ['general'] });
  expect(await ask(false)).toMatchObject({ channelIds: [] });
});
