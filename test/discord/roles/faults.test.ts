import { PermissionFlagsBits as Can, REST } from 'discord.js';
import { pino } from 'pino';
import { expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { FIRST_JOB_RETRY } from '../../../src/app/posts/jobs.js';
import { ROLE_INTERVAL, updateWinnerRole } from '../../../src/app/roles/update-role.js';
import { restRoles } from '../../../src/discord/connection/rest-roles.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { annHasRole, roleServer, win } from '../../support/winner-role.js';

/** Runs the role's job as another process would, with a client of its own. */
async function otherProcess({ app, discord }, later = 0) {
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  const roles = restRoles(rest, pino({ enabled: false }));
  const [job] = await transaction(app, (tx) => tx.timedJobs.earliest(1));
  const ahead = { ...app, clock: () => app.clock() + later };
  return { roles, run: (changes = {}) => updateWinnerRole(ahead, { ...roles, ...changes }, job) };
}

async function annHasWon() {
  const server = await roleServer();
  await server.setUp();
  await win(server.ann);
  await server.holdersAfter();
  return server;
}

it("the loopback Discord's refusals are told apart", async () => {
  const server = await annHasWon();
  const { discord, guild, role, ann } = server;
  const { roles } = await otherProcess(server);
  const give = (changes = {}) =>
    roles.give({ guildId: guild.id, roleId: role, userId: ann.id, ...changes });
  const high = guild.addRole('High', { position: 6 });
  expect(await give({ roleId: high })).toMatchObject({ reason: 'forbidden' });
  expect(await give({ roleId: '1234567890123456789' })).toMatchObject({ reason: 'deleted' });
  expect(await give({ userId: '1234567890123456789' })).toEqual({ kind: 'not-a-member' });
  guild.demandsTwoFactor = true;
  expect(await give()).toMatchObject({ reason: 'two-factor' });
  guild.editRole(guild.botRoleId, { permissions: Can.ManageGuild });
  expect(await give()).toMatchObject({ reason: 'forbidden' });
  guild.removeBot();
  expect(await give()).toMatchObject({ reason: 'no-bot' });
  const codes = discord.refusals.map(({ code }) => code);
  expect(codes).toEqual([50013, 10011, 10007, 60003, 50013, 10004]);
});

it('a refusal is met once a day, however many have won, and status explains it', async () => {
  const server = await annHasWon();
  const { guild, bob, cy, status, holdersAfter, holdersTomorrow, changes, grants } = server;
  await Promise.all([win(bob), win(cy)]);
  guild.demandsTwoFactor = true;
  await holdersTomorrow();
  for (let hour = 0; hour < 3; hour++) await holdersAfter(HOUR);
  expect([changes(), await grants()]).toEqual([['PUT 403'], []]);
  expect(await status()).toContain('two-factor authentication');

  await holdersAfter();
  guild.demandsTwoFactor = false;
  await status();
  expect(await holdersAfter()).toEqual(['ann', 'bob', 'cy']);
  expect(await status()).not.toContain('two-factor');
});

it('a role above the bot is not tried, and is given within an hour of being moved', async () => {
  const { guild, role, holdersAfter, holdersTomorrow, changes } = await annHasWon();
  guild.editRole(role, { position: 6 });
  expect([await holdersTomorrow(), changes()]).toEqual([[], []]);
  guild.editRole(role, { position: 1 });
  expect(await holdersAfter(HOUR)).toEqual(['ann']);
});

it('a deleted role is forgotten', async () => {
  const { discord, guild, role, bob, holdersTomorrow, grants } = await annHasRole();
  guild.deleteRole(role);
  await win(bob);
  await holdersTomorrow();
  expect([await grants(), discord.refusals]).toEqual([[], []]);
});

it('while the role cannot be checked it is not given, and the recap is posted', async () => {
  const { discord, channel, setUp, holdersAfter, holdersTomorrow } = await annHasWon();
  await setUp({ announce: true });
  await holdersAfter();
  discord.faults.add({ on: /^GET \/guilds\/\d+$/, how: 'server-error', times: 4 });
  expect(await holdersTomorrow()).toEqual([]);
  await discord.until(() => channel.messages.some(({ content }) => content.includes('recap')));
  expect(await holdersAfter(FIRST_JOB_RETRY)).toEqual(['ann']);
});

it('a long rate limit is waited out without holding the job', async () => {
  const { discord, holdersAfter, holdersTomorrow } = await annHasWon();
  discord.faults.add({ on: /^PUT \/guilds/, how: 'rate-limit', retryAfter: 120, times: 1 });
  expect(await holdersTomorrow()).toEqual([]);
  expect(await holdersAfter(MINUTE)).toEqual([]);
  expect(await holdersAfter(2 * MINUTE)).toEqual(['ann']);
});

it.each([
  ['before', false],
  ['after', true],
])('a process that dies just %s Discord gives the role leaves none astray', async (_, gave) => {
  const server = await annHasWon();
  const { roles, run } = await otherProcess(server, DAY);
  const give = async (member) => {
    if (gave) await roles.give(member);
    throw new Error('Killed');
  };
  await expect(run({ give })).rejects.toThrow('Killed');
  expect(await server.holdersTomorrow()).toEqual(['ann']);
  expect(await server.holdersTomorrow()).toEqual([]);
  expect(server.changes()).toEqual(['PUT 204', 'DELETE 204']);
});

it('two processes that run the job at once give the role, and can take it back', async () => {
  const server = await annHasWon();
  const both = [await otherProcess(server, DAY), await otherProcess(server, DAY)];
  await Promise.all(both.map(({ run }) => run()));
  expect(await server.grants()).toMatchObject([{ userId: server.ann.id, wonOn: '2027-01-04' }]);
  expect(await server.holdersTomorrow()).toEqual(['ann']);
  expect(await server.holdersTomorrow()).toEqual([]);
});

it('a role that arrives after its winner has deleted their data is taken back', async () => {
  const server = await annHasWon();
  const { guild, ann, holdersAfter, holdersTomorrow, grants } = server;
  guild.editRole(guild.botRoleId, { permissions: 0n });
  await holdersTomorrow();
  guild.editRole(guild.botRoleId, { permissions: Can.ManageRoles });
  const { roles, run } = await otherProcess(server);
  const stalled = async (member) => {
    await ann.click(await ann.command('wordz privacy', { action: 'delete' }), 'Confirm');
    await holdersAfter();
    return roles.give(member);
  };
  await run({ give: stalled });
  expect([await holdersAfter(), await grants()]).toEqual([[], []]);
  expect(server.changes()).toEqual(['DELETE 204', 'PUT 204', 'DELETE 204']);
});

it('200 tied winners get it one at a time, and none is asked about twice', async () => {
  const server = await annHasWon();
  const { app, discord, guild, channel, role, ann } = server;
  const others = Array.from({ length: 199 }, (_, n) => discord.user(`player${n}`, channel));
  await transaction(app, async ({ results }) => {
    const result = await results.find(ann.id, channel.id, '2027-01-04');
    for (const { id } of others) await results.save({ ...result, userId: id });
  });
  // The loopback Discord allows 50 requests a second in real time, so this test has its own answers.
  const holders = new Set(others.slice(0, 50).map(({ id }) => id));
  const asked: string[] = [];
  const { roles, run } = await otherProcess(server, DAY);
  const known = await roles.ofServer(guild.id);
  const answers = {
    ofServer: async () => known,
    check: async ({ userId }) => (
      asked.push(userId),
      { kind: holders.has(userId) ? 'has-role' : 'lacks-role' }
    ),
    give: async ({ userId, roleId }) => (
      roleId === role && holders.add(userId),
      { kind: 'has-role' }
    ),
  };
  for (let runs = 1; runs < 200; runs++) {
    const start = app.clock() + DAY;
    const { dueAt } = await run(answers);
    expect(asked).toHaveLength(runs);
    expect(dueAt).toBeGreaterThanOrEqual(start + ROLE_INTERVAL);
  }
  expect(await run(answers)).toEqual({ kind: 'again', dueAt: Date.parse('2027-01-06') });
  expect([new Set(asked).size, holders.size]).toEqual([200, 200]);
  expect(await server.grants()).toHaveLength(150);
});
