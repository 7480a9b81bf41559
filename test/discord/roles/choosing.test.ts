import { ComponentType, PermissionFlagsBits as Can } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { channelStatus } from '../../../src/app/admin/status.js';
import { transaction } from '../../../src/app/core/app.js';
import { BOT_PERMISSIONS } from '../../../src/discord/payloads/permissions.js';
import { panelMessage } from '../../../src/views/admin/panel.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { annHasRole, roleServer, textOf, win } from '../../support/winner-role.js';

const ACCEPTED = 'A role can also open channels';

const storedRoles = async ({ app, guild }) =>
  (await transaction(app, (tx) => tx.channels.inGuild(guild.id))).map((one) => one.winnerRoleId);

describe.each([
  ['the gateway', false],
  ['HTTP', true],
])('over %s, setup', (_, http) => {
  it('refuses a role that would bring rights, and then changes nothing', async () => {
    const server = await roleServer({ http });
    const { guild, mod, setUp } = server;
    const managers = guild.addRole('Managers');
    await mod().command('wordz-admin managers', { role: managers });
    for (const [winner_role, reason] of [
      [guild.id, 'cannot be everyone'],
      [guild.addRole('Booster', { managed: true }), 'is managed by'],
      [managers, "is the managers' role"],
      [guild.addRole('Kickers', { permissions: Can.KickMembers }), 'has permissions that'],
      [guild.addRole('Admins', { permissions: Can.Administrator }), 'has permissions that'],
      ['1234567890123456789', 'no longer exists'],
    ])
      expect(await setUp({ winner_role, max_guesses: 3 })).toContain(reason);
    expect(await storedRoles(server)).toEqual([]);

    const talkers = guild.addRole('Talkers', { permissions: Can.SendMessages });
    expect(await setUp({ winner_role: talkers })).toContain(ACCEPTED);
    expect(await storedRoles(server)).toEqual([talkers]);
  });

  it('takes a role only from someone who could give it themselves', async () => {
    const { discord, guild, channel, role, setUp } = await roleServer({ http });
    const caller = (name: string, ...roles: string[]) =>
      // In a channel, Manage Roles only lets a member edit that channel's permissions.
      discord.user(name, channel, { permissions: Can.ManageGuild | Can.ManageRoles, roles });
    const high = guild.addRole('High', { position: 4 });
    const level = guild.addRole('Newer, at the same position', { permissions: Can.ManageRoles });
    const admins = guild.addRole('Admins', { position: 2, permissions: Can.Administrator });

    expect(await setUp({}, caller('dee', high))).toContain('you need **Manage Roles**');
    expect(await setUp({}, caller('eve', level))).toContain('not below your highest role');
    expect(await setUp({}, caller('fay', level, role))).toContain('not below your highest role');
    expect(await setUp({ winner_role: high }, caller('gus', admins))).toContain('not below your');
    for (const allowed of [caller('hal', level, high), caller('ida', admins), caller('owner')])
      expect(await setUp({}, allowed)).toContain(ACCEPTED);
  });

  it('frees the role of a channel that has been deleted', async () => {
    const { guild, mod, setUp } = await roleServer({ http });
    const other = guild.addChannel('other');
    await setUp({}, mod(other));
    expect(await setUp()).toContain(`already the winner's role of <#${other.id}>`);
    other.delete();
    expect(await setUp()).toContain(ACCEPTED);
  });
});

it('no role is accepted while Discord cannot be asked', async () => {
  const server = await roleServer();
  server.discord.faults.add({ on: /^GET \/guilds\/\d+$/, how: 'server-error', times: 4 });
  expect(await server.setUp()).toContain('could not be asked');
  expect(await storedRoles(server)).toEqual([]);
});

it('a server with the commands but not the bot is given the link that adds it', async () => {
  const { discord, setUp } = await roleServer();
  discord.faults.add({ on: /^GET \/guilds\/\d+$/, how: 'unknownGuild', times: 1 });
  expect(await setUp()).toMatch(/is not in this one.*oauth2\/authorize/);
});

it('a channel that is off gives up its role to another', async () => {
  const server = await roleServer();
  const { guild, role, mod, setUp } = server;
  await setUp();
  await mod().command('wordz-admin disable');
  await setUp({}, mod(guild.addChannel('other')));
  expect(await storedRoles(server)).toEqual([null, role]);
});

it.each(['setup', 'disable'])("a thread's first %s does not copy the role", async (command) => {
  const server = await annHasRole();
  await server.mod(server.channel.addThread()).command(`wordz-admin ${command}`);
  expect(await storedRoles(server)).toEqual([server.role, null]);
  expect(await server.holdersAfter()).toEqual(['ann']);
});

it("the winner's role cannot become the managers' role until it has been taken back", async () => {
  const { guild, role, mod, setUp, holdersAfter } = await annHasRole();
  const makeManagers = () => textOf(mod().command('wordz-admin managers', { role }));
  expect(await makeManagers()).toContain('winners would become admins');
  guild.editRole(guild.botRoleId, { permissions: 0n });
  await setUp({ winner_role: guild.addRole('New') });
  expect(await makeManagers()).toContain('winners would become admins');
  guild.editRole(guild.botRoleId, { permissions: Can.ManageRoles });
  await setUp({ winner_role: undefined });
  expect(await holdersAfter()).toEqual([]);
  expect(await makeManagers()).toContain('may now use the admin commands');
});

describe('status', () => {
  it('and setup give the link that adds Manage Roles, which the invite leaves out', async () => {
    const { discord, guild, ann, logged, setUp, status, holdersAfter, holdersTomorrow, changes } =
      await roleServer();
    guild.editRole(guild.botRoleId, { permissions: 0n });
    const linkIn = (text: string) => new URL(/https:[^>"]+/.exec(text)![0]).searchParams;
    expect(linkIn(logged.join()).get('permissions')).toBe(String(BOT_PERMISSIONS));
    expect(BOT_PERMISSIONS & Can.ManageRoles).toBe(0n);
    for (const text of [await setUp(), await status()]) {
      expect(text).toContain('The bot lacks **Manage Roles**');
      expect(text).not.toContain('every permission');
      expect(Object.fromEntries(linkIn(text))).toMatchObject({
        client_id: discord.applicationId,
        guild_id: guild.id,
        permissions: String(BOT_PERMISSIONS | Can.ManageRoles),
      });
    }

    await win(ann);
    expect([await holdersTomorrow(), changes()]).toEqual([[], []]);
    guild.editRole(guild.botRoleId, { permissions: Can.ManageRoles });
    expect(await status()).toContain('every permission');
    expect(await holdersAfter()).toEqual(['ann']);
  });

  it('says what has gone wrong with the role since', async () => {
    const { discord, guild, role, setUp, status, holdersAfter } = await roleServer();
    await setUp();
    guild.editRole(role, { position: 6 });
    expect(await status()).toContain("not below the bot's highest role");
    guild.editRole(role, { position: 1, permissions: Can.BanMembers });
    expect(await status()).toContain('has permissions that');
    guild.deleteRole(role);
    expect(await status()).toContain('as it has been deleted');
    await holdersAfter();
    discord.faults.add({ on: /^GET \/guilds\/\d+$/, how: 503, times: 4 });
    expect(await status()).toContain('could not be asked');
  });

  it('says if a role that is no longer given cannot be taken back', async () => {
    const { guild, role, mod, status } = await annHasRole();
    guild.editRole(role, { position: 6 });
    await mod().command('wordz-admin disable');
    expect(await status()).toContain(`cannot take <@&${role}> back`);
  });

  it('asks Discord nothing about a channel without the role', async () => {
    const { discord, setUp, status } = await roleServer();
    await setUp({ winner_role: undefined });
    await status();
    expect(discord.requests.filter(({ path }) => path.startsWith('/guilds/'))).toEqual([]);
  });
});

describe("the panel's button", () => {
  const CLEAR = "Clear the winner's role";

  it('clears the role, which is taken back', async () => {
    const server = await annHasRole();
    const { role, mod, holdersAfter } = server;
    const panel = await mod().command('wordz-admin status');
    expect(await textOf(panel)).toContain(`best players get <@&${role}>`);
    const cleared = await mod().click(panel, CLEAR);
    expect(await textOf(cleared)).toMatch(/no longer the winner's role[^]*Winners get no role/);
    expect([await storedRoles(server), await holdersAfter()]).toEqual([[null], []]);
    await expect(mod().click(cleared, CLEAR)).rejects.toThrow('no button');
  });

  it("checks the admin's rights again, and leaves a newer role alone", async () => {
    const server = await roleServer();
    const { discord, guild, channel, role, mod, setUp } = server;
    await setUp();
    const panel = await mod().command('wordz-admin status');
    const demoted = discord.user('mod', channel);
    expect(await textOf(demoted.click(panel, CLEAR))).toContain('Manage Server');
    expect(await storedRoles(server)).toEqual([role]);
    const newer = guild.addRole('Newer');
    await setUp({ winner_role: newer });
    expect(await textOf(mod().click(panel, CLEAR))).toContain('nothing has changed');
    expect(await storedRoles(server)).toEqual([newer]);
  });

  it("does not turn a channel on, and is not in a thread that shows its parent's", async () => {
    const server = await roleServer();
    const { channel, mod, setUp } = server;
    await setUp();
    const inThread = mod(channel.addThread());
    const parents = await inThread.command('wordz-admin status');
    await expect(inThread.click(parents, CLEAR)).rejects.toThrow('no button');
    await mod().command('wordz-admin disable');
    const cleared = await mod().click(await mod().command('wordz-admin status'), CLEAR);
    expect(await textOf(cleared)).toContain('Wordz is off');
    expect(await storedRoles(server)).toEqual([null]);
  });
});

it.each([
  ['as a card', false],
  ['in plain form', true],
])("setup's longest reply, %s, still has every change, warning and link", async (_, isPlain) => {
  const { discord, guild, channel, ann, setUp } = await annHasRole();
  if (isPlain) discord.refuseCardsWith(ComponentType.Container);
  await ann.command('guess', { word: 'crane' });
  guild.editRole(guild.botRoleId, { permissions: 0n });
  channel.botPermissions = 0n;
  const text = await setUp({
    ...{ length: 7, max_guesses: 10, mode: 'coop', timezone: 'Kiritimati', reset_time: '1:00' },
    ...{ hard_mode: true, marking: 'lenient', hints: false, challenges: false, announce: true },
    ...{ ping_role: guild.addRole('Quiet', { mentionable: false }), winner_role: guild.addRole() },
  });
  expect(text).toMatch(/12 settings[^]*Winner's role/);
  expect(text).toContain(ACCEPTED);
  expect(text).toMatch(/cannot give or take.*oauth2.*\n.*back from its last winners.*status/);
});

it('a plain reply that is still too long loses changes from its list, and no warning', async () => {
  const { app, guild, channel, role } = await roleServer();
  const status = await channelStatus(app, {
    guildId: guild.id,
    channelId: channel.id,
    botLacks: [],
  });
  const roleProblems = [{ roleId: role, problem: 'bot-too-low' }];
  const changes = Array.from({ length: 20 }, () => 'change '.repeat(15));
  const notice = ['Headline', ...changes, ACCEPTED].join('\n');
  const { content } = panelMessage(createTranslator(), { ...status, roleProblems }, { notice });
  expect(content.length).toBeLessThanOrEqual(2000);
  expect(content).toMatch(/^Headline\nchange[^]*open channels[^]*Drag the bot's role/);
});
