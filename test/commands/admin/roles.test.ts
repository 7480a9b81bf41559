// What `setup` and `status` say about roles, for each answer that Discord can give.
import { describe, expect, it } from 'vitest';
import { setUp } from '../../../src/app/admin/setup.js';
import { NO_DISCORD_ROLES } from '../../../src/app/roles/discord-roles.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const status = async (admin) => (await admin.run('wordz-admin status')).text;
const refused = (reason) => ({ kind: 'refused', reason });

/** The admin owns a server whose bot may give these roles. */
function serverWith(...roleIds: string[]) {
  const plain = { position: 1, managed: false, permissions: 0n, managesRoles: false };
  const bot = { ...plain, id: 'bot', position: 2, managesRoles: true };
  const roles = [bot, ...roleIds.map((id) => ({ ...plain, id }))];
  return { kind: 'roles', guildId: 'club', ownerId: 'admin', roles, botRoleIds: ['bot'] };
}

/** Role 77 is the winner's role. A test changes Discord's answers through `answers`. */
async function roleChosen() {
  const answers = { server: serverWith('77', '88'), give: { kind: 'has-role' } };
  const roles = {
    ...NO_DISCORD_ROLES,
    ofServer: async () => answers.server,
    check: async () => ({ kind: 'lacks-role' }),
    give: async () => answers.give,
    inviteLink: async () => 'https://example.com/invite',
  };
  const story = await game({ roles });
  const { text } = await story.admin.setUp({ winner_role: '77', announce: false });
  expect(text).toContain("Each day's best players get <@&77> at reset.");
  const annWins = async () => {
    await story.ann.guess('those');
    await story.world.posts(DAY);
  };
  return { ...story, answers, annWins };
}

describe("choosing a winner's role", () => {
  it("keeps it from becoming the managers' role, even before anyone has won", async () => {
    const { admin, ann } = await roleChosen();
    const { text } = await admin.run('wordz-admin managers', { role: '77' });
    expect(text).toContain('winners would become admins');
    expect(await status(ann.in({ roleIds: ['77'] }))).toContain('needs');
  });

  it('does not blame a missing bot when Discord refuses for another reason', async () => {
    const { admin, answers } = await roleChosen();
    answers.server = refused('forbidden');
    const { text } = await admin.setUp({ winner_role: '88' });
    expect(text).toContain('Discord could not be asked whether <@&88> is safe to give.');
  });

  it('is refused if Discord has not been asked about it', async () => {
    const { world, admin } = await roleChosen();
    const actor = { ...admin.last.actor, interactionId: 'unasked' };
    const options = { scope: 'setup', adminLanguage: 'en' } as const;
    expect(await setUp(world.app, actor, { winnerRoleId: '88' }, options)).toEqual({
      kind: 'role-refused',
      roleId: '88',
      reason: 'unchecked',
    });
  });

  it("never takes the admin's own channel for deleted", async () => {
    const { world, admin } = await roleChosen();
    world.platform.channelExists = async () => false;
    expect((await admin.setUp({ winner_role: '77' })).text).toContain('No setting has changed.');
  });
});

describe("a warning about the winner's role", () => {
  it('says that the bot has left, with the link that brings it back', async () => {
    const { admin, answers } = await roleChosen();
    answers.server = refused('no-bot');
    expect(await status(admin)).toContain(
      'Wordz cannot give or take <@&77>. The bot is not in this server. [Add the bot with Manage Roles](<https://example.com/invite>)',
    );
  });

  it('goes once the bot is back, though the last try failed without it', async () => {
    const { admin, answers, annWins } = await roleChosen();
    answers.server = refused('no-bot');
    await annWins();
    answers.server = serverWith('77');
    expect(await status(admin)).not.toContain('Wordz cannot');
  });

  it('says that Discord refused the last try', async () => {
    const { admin, answers, annWins } = await roleChosen();
    answers.give = refused('forbidden');
    await annWins();
    expect(await status(admin)).toContain('take <@&77>. Discord refused the last try.');
  });

  it('is shown only in the channel that gives the role', async () => {
    const { admin, answers, annWins } = await roleChosen();
    await annWins();
    answers.server = serverWith();
    expect(await status(admin)).toContain('it has been deleted');
    expect(await status(admin.in({ channelId: 'other' }))).not.toContain('it has been deleted');
  });

  it('is not needed for a former role that has been deleted', async () => {
    const { admin, answers, annWins } = await roleChosen();
    await annWins();
    answers.server = serverWith('88');
    expect((await admin.setUp({ winner_role: '88' })).text).not.toMatch(/Wordz cannot|deleted/);
  });
});

describe("a warning about the recap's ping", () => {
  const warningIn = (text) => /The recap (will not notify|pings nobody)/.exec(text)?.[1];

  it.each([
    ['unmentionable', false, 'will not notify'],
    ['unmentionable', true, undefined],
    ['deleted', true, 'pings nobody'],
  ])('for a role that is %s, if the bot may ping any: %s', async (state, mayPing, warning) => {
    const { world, admin } = await game();
    world.platform.roleState = async () => state;
    const { text } = await admin.in({ botMayPingAnyRole: mayPing }).setUp({ ping_role: '77' });
    expect(warningIn(text)).toBe(warning);
  });
});
