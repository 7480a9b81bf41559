import { PermissionFlagsBits as Can } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { DAYS_TO_TAKE_ROLE_BACK } from '../../../src/app/roles/steps.js';
import { isHousekeepingDue, runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { contentsOf } from '../../support/database.js';
import { annHasRole, roleServer, win } from '../../support/winner-role.js';

const deleteData = async (player) =>
  player.click(await player.command('wordz privacy', { action: 'delete' }), 'Confirm');

it.each([
  ['the gateway', false],
  ['HTTP', true],
])("over %s, the role passes to each day's best at reset", async (_, http) => {
  const { discord, ann, bob, cy, setUp, holdersAfter, holdersTomorrow, changes, warnings } =
    await roleServer({ http });
  await setUp();
  await Promise.all([win(ann, 2), win(bob, 2), win(cy, 3)]);
  expect(await holdersAfter(12 * HOUR - MINUTE)).toEqual([]);
  expect(await holdersAfter(MINUTE)).toEqual(['ann', 'bob']);
  await Promise.all([win(ann), win(bob, 2), win(cy)]);
  expect(await holdersTomorrow()).toEqual(['ann', 'cy']);
  // Ann, who won again, is left alone.
  expect(changes()).toEqual(['PUT 204', 'PUT 204', 'DELETE 204', 'PUT 204']);
  await ann.command('guess', { word: 'crane' });
  expect(await holdersTomorrow()).toEqual([]);
  expect([discord.refusals, warnings()]).toEqual([[], []]);
});

it('someone who has the role from an admin is neither recorded nor stripped', async () => {
  const { guild, role, ann, bob, cy, setUp, holdersTomorrow, grants } = await roleServer();
  for (const { id } of [ann, cy]) guild.members.get(id)!.add(role);
  await setUp();
  await Promise.all([win(ann), win(bob)]);
  expect(await holdersTomorrow()).toEqual(['ann', 'bob', 'cy']);
  expect(await grants()).toMatchObject([{ userId: bob.id }]);
  expect(await holdersTomorrow()).toEqual(['ann', 'cy']);
});

it('a winner whose role an admin removed gets it again only by winning again', async () => {
  const { guild, role, ann, status, holdersAfter, holdersTomorrow } = await annHasRole();
  guild.members.get(ann.id)!.delete(role);
  await status();
  expect(await holdersAfter()).toEqual([]);
  await win(ann);
  expect(await holdersTomorrow()).toEqual(['ann']);
});

it('members who have left are passed over, and forgotten', async () => {
  const { guild, ann, bob, cy, holdersTomorrow, grants } = await annHasRole();
  await Promise.all([win(bob), win(cy)]);
  for (const { id } of [ann, bob]) guild.members.delete(id);
  expect(await holdersTomorrow()).toEqual(['cy']);
  expect(await grants()).toMatchObject([{ userId: cy.id }]);
});

it('an idle channel asks Discord nothing, and its next winner gets the role', async () => {
  const { discord, bob, holdersTomorrow } = await annHasRole();
  expect(await holdersTomorrow()).toEqual([]);
  const before = discord.requests.length;
  for (let day = 0; day < 5; day++) await holdersTomorrow();
  expect(discord.requests.slice(before).filter(({ path }) => path.startsWith('/guilds/'))).toEqual(
    [],
  );
  await win(bob);
  expect(await holdersTomorrow()).toEqual(['bob']);
});

it.each([false, true])(
  'after downtime an old win is worth nothing (posts: %s)',
  async (announce) => {
    const { bob, setUp, holdersAfter, changes } = await annHasRole();
    await setUp({ announce });
    await win(bob);
    expect(await holdersAfter(2 * DAY)).toEqual([]);
    expect(changes()).toEqual(['PUT 204', 'DELETE 204']);
  },
);

it('the role follows a new reset time, and stays when a new zone skips a date', async () => {
  const { bob, setUp, holdersAfter } = await annHasRole();
  await setUp({ timezone: 'UTC+14' });
  expect(await holdersAfter()).toEqual(['ann']);
  await win(bob);
  expect(await holdersAfter(22 * HOUR - MINUTE)).toEqual(['ann']);
  expect(await holdersAfter(MINUTE)).toEqual(['bob']);
});

it.each([undefined, 'heron'])(
  'the role stays all through the day after a skipped date (word set for that date: %s)',
  async (word) => {
    const { ann, mod, setUp, status, holdersAfter } = await roleServer();
    await setUp({ timezone: 'UTC-11' });
    await win(ann);
    if (word) await mod().command('wordz-admin schedule', { date: 'tomorrow', word });
    await setUp({ timezone: 'UTC+14' });
    expect(await holdersAfter(23 * HOUR)).toEqual(['ann']);
    for (const wait of [HOUR, 21 * HOUR]) {
      await holdersAfter(wait);
      await status();
      expect(await holdersAfter()).toEqual(['ann']);
    }
    expect(await holdersAfter(HOUR)).toEqual([]);
  },
);

it('a skipped date does not shorten the day of those who hold the role', async () => {
  const { setUp, status, holdersAfter } = await annHasRole();
  await setUp({ timezone: 'UTC+14' });
  await holdersAfter(21 * HOUR);
  await status();
  expect(await holdersAfter()).toEqual(['ann']);
});

it('in co-op, everyone who guessed at a solved word gets it', async () => {
  const { ann, bob, setUp, holdersTomorrow } = await roleServer();
  await setUp({ mode: 'coop' });
  await ann.command('guess', { word: 'crane' });
  await win(bob);
  expect(await holdersTomorrow()).toEqual(['ann', 'bob']);
});

it('the setter of a word does not get it', async () => {
  const { ann, mod, setUp, holdersTomorrow } = await roleServer();
  await setUp();
  await mod().command('wordz-admin schedule', { date: 'tomorrow', word: 'those' });
  await holdersTomorrow();
  await Promise.all([win(mod()), win(ann, 3)]);
  expect(await holdersTomorrow()).toEqual(['ann']);
});

describe('the role is taken back', () => {
  it('from a hidden player, and goes to the next best until they are shown again', async () => {
    const { ann, bob, mod, holdersAfter, holdersTomorrow } = await annHasRole();
    await Promise.all([win(ann), win(bob, 2)]);
    await holdersTomorrow();
    await mod().command('wordz-admin leaderboard', { action: 'hide', player: ann });
    expect(await holdersAfter()).toEqual(['bob']);
    await mod().command('wordz-admin leaderboard', { action: 'show', player: ann });
    expect(await holdersAfter()).toEqual(['ann']);
  });

  it('when another takes its place', async () => {
    const { guild, setUp, holdersAfter } = await annHasRole();
    const other = guild.addRole('Other');
    await setUp({ winner_role: other });
    expect([await holdersAfter(), guild.holders(other)]).toEqual([[], ['ann']]);
  });

  it.each([
    ['disable', ({ mod }) => mod().command('wordz-admin disable')],
    ["the channel's deletion", ({ channel }) => channel.delete()],
  ])('on %s, which leaves nothing to do', async (_, act) => {
    const server = await annHasRole();
    await act(server);
    await server.discord.until(async () => (await server.holdersAfter()).length === 0);
    const nothing = { jobs: [], roleGrants: [], winnerRoles: [] };
    expect(await contentsOf(server.database)).toMatchObject(nothing);
  });

  it('once it has gained a permission, and is given to nobody until that has gone', async () => {
    const { guild, role, ann, bob, holdersAfter, holdersTomorrow } = await annHasRole();
    await Promise.all([win(ann), win(bob)]);
    guild.editRole(role, { permissions: Can.ManageMessages });
    expect(await holdersTomorrow()).toEqual([]);
    guild.editRole(role, { permissions: 0n });
    expect(await holdersAfter(HOUR)).toEqual(['ann', 'bob']);
  });

  it("on a player's deletion, and their id goes with it", async () => {
    const { ann, database, holdersAfter } = await annHasRole();
    await deleteData(ann);
    expect(await holdersAfter()).toEqual([]);
    expect(JSON.stringify(await contentsOf(database))).not.toContain(ann.id);
  });

  it('and the next best get it when a winner who was never given it deletes their data', async () => {
    const { guild, role, ann, bob, setUp, holdersAfter, holdersTomorrow } = await roleServer();
    guild.members.get(ann.id)!.add(role);
    await setUp();
    await Promise.all([win(ann), win(bob, 2)]);
    expect(await holdersTomorrow()).toEqual(['ann']);
    await deleteData(ann);
    expect(await holdersAfter()).toEqual(['ann', 'bob']);
  });

  it('or if that cannot be done, their id goes after some days', async () => {
    const { app, guild, ann, holdersAfter, grants } = await annHasRole();
    guild.editRole(guild.botRoleId, { permissions: 0n });
    await deleteData(ann);
    await holdersAfter(DAYS_TO_TAKE_ROLE_BACK * DAY - MINUTE);
    await runHousekeeping(app);
    expect([(await grants()).length, await isHousekeepingDue(app)]).toEqual([1, false]);
    await holdersAfter(MINUTE);
    expect(await isHousekeepingDue(app)).toBe(true);
    await runHousekeeping(app);
    expect(await grants()).toEqual([]);
  });
});

it('a channel without the role has no job', async () => {
  const { app, ann, setUp, holdersTomorrow } = await roleServer();
  await setUp({ winner_role: undefined, reset_time: '7:00' });
  await win(ann);
  expect(await transaction(app, (tx) => tx.timedJobs.earliest(1))).toEqual([]);
  expect(await holdersTomorrow()).toEqual([]);
});
