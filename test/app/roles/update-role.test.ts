// One run of a role's job at a time, with each answer that Discord can give.
import { describe, expect, it, vi } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { whyCannotAssign } from '../../../src/app/roles/checks.js';
import { NO_DISCORD_ROLES } from '../../../src/app/roles/discord-roles.js';
import { updateWinnerRole } from '../../../src/app/roles/update-role.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const PLAIN = { position: 1, managed: false, permissions: 0n, managesRoles: false };
const SERVER = {
  kind: 'roles',
  guildId: 'club',
  ownerId: 'admin',
  roles: [
    { ...PLAIN, id: '77' },
    { ...PLAIN, id: '88', position: 2, managesRoles: true },
  ],
  botRoleIds: ['88'],
};
const UNREACHABLE = { kind: 'unreachable', retryAfter: 5 };
const FORBIDDEN = { kind: 'refused', reason: 'forbidden' };

/** These players won on 4 January. It is noon on the 5th, and role 77's job has not yet run. */
async function dayAfterWins(...winners: string[]) {
  const held = new Set<string>();
  const roles = {
    ...NO_DISCORD_ROLES,
    ofServer: vi.fn(async () => SERVER),
    check: vi.fn(async ({ userId }) => ({ kind: held.has(userId) ? 'has-role' : 'lacks-role' })),
    give: vi.fn(async ({ userId }) => (held.add(userId), { kind: 'has-role' })),
    take: vi.fn(async ({ userId }) => (held.delete(userId), { kind: 'lacks-role' })),
  };
  const story = await game({ roles });
  const { world, admin } = story;
  await admin.setUp({ winner_role: '77', announce: false });
  for (const name of winners) await world.player(name).guess('those');
  world.wait(DAY);
  const run = (discord = roles) =>
    updateWinnerRole(world.app, discord, { key: 'winner-role:77', guildId: 'club' });
  const grants = async () =>
    (await transaction(world.app, (tx) => tx.roleGrants.ofRole('77'))).map(
      ({ userId, wonOn }) => `${userId} ${wonOn}`,
    );
  const progress = () => transaction(world.app, (tx) => tx.winnerRoles.find('77'));
  return { ...story, roles, held, run, grants, progress };
}

describe('when Discord gives no answer', () => {
  it.each([
    ['ofServer', []],
    ['check', []],
    ['give', ['ann null']],
  ])('to %s, the run fails, and the next gives the role', async (request, recorded) => {
    const { roles, run, grants } = await dayAfterWins('ann');
    roles[request].mockResolvedValueOnce(UNREACHABLE);
    expect(await run()).toEqual({ kind: 'failed', retryAfter: 5 });
    expect(await grants()).toEqual(recorded);
    await run();
    expect(await grants()).toEqual(['ann 2027-01-04']);
  });

  it('to take, the holder is remembered', async () => {
    const { world, roles, run, grants } = await dayAfterWins('ann');
    await run();
    world.wait(DAY);
    roles.take.mockResolvedValueOnce(UNREACHABLE);
    expect(await run()).toEqual({ kind: 'failed', retryAfter: 5 });
    expect(await grants()).toEqual(['ann 2027-01-04']);
  });

  it('because there is no Discord, nothing is given', async () => {
    const { run, grants } = await dayAfterWins('ann');
    expect([await run(NO_DISCORD_ROLES), await grants()]).toEqual([{ kind: 'failed' }, []]);
  });
});

describe('a refusal', () => {
  it('is tried again at the reset', async () => {
    const { roles, run } = await dayAfterWins('ann');
    roles.give.mockResolvedValueOnce(FORBIDDEN);
    expect(await run()).toEqual({ kind: 'failed', retryAfter: 12 * HOUR });
  });

  it.each([
    ['lacks-role', null],
    ['not-a-member', 'forbidden'],
  ])('is forgotten only once a role has been taken: after %s it is %s', async (kind, refusal) => {
    const { world, roles, run, progress } = await dayAfterWins('ann');
    await run();
    world.wait(DAY);
    roles.take.mockResolvedValueOnce(FORBIDDEN).mockResolvedValueOnce({ kind });
    await run();
    await run();
    expect(await progress()).toMatchObject({ refusal });
  });
});

describe('a holder who wins again', () => {
  it.each([
    ['has-role', ['ann 2027-01-05']],
    ['not-a-member', []],
  ])('and of whom Discord says %s leaves the records %j', async (kind, expected) => {
    const { world, ann, roles, run, grants } = await dayAfterWins('ann');
    await run();
    await ann.guess('those');
    world.wait(DAY);
    roles.check.mockResolvedValueOnce({ kind });
    await run();
    expect(await grants()).toEqual(expected);
  });
});

describe('the list of winners', () => {
  it('is read again after the check, so that someone hidden meanwhile gets no role', async () => {
    const { admin, roles, run, held } = await dayAfterWins('ann');
    roles.check.mockImplementationOnce(async () => {
      await admin.run('wordz-admin leaderboard', { action: 'hide', player: 'ann' });
      return { kind: 'lacks-role' };
    });
    await run();
    expect([...held]).toEqual([]);
  });

  it('is gone through from its start if it changes half-way', async () => {
    const { ann, run, held } = await dayAfterWins('bob', 'ann');
    held.add('ann');
    await run();
    await ann.deleteData();
    await run();
    expect([...held]).toEqual(['ann', 'bob']);
  });

  it('leaves no trace of itself once it is done', async () => {
    const { run, progress } = await dayAfterWins('ann');
    await run();
    expect(await progress()).toMatchObject({ winnersHash: null, winnersDone: 0 });
  });

  it.each([
    ['a drawn word', undefined],
    ['a scheduled word', 'heron'],
  ])('is empty after a day with %s that nobody played', async (_, word) => {
    const { world, admin, ann, bob, run, held } = await dayAfterWins();
    if (word) await admin.run('wordz-admin schedule', { date: 'tomorrow', word });
    await ann.guess('those');
    world.wait(DAY);
    await bob.play();
    await run();
    expect([...held]).toEqual(['ann']);
    world.setClock('2027-01-07T00:00Z');
    await run();
    expect([...held]).toEqual([]);
  });

  it.each([
    ['a drawn word and no player', undefined, []],
    ['a scheduled word and a winner', 'heron', ['bob']],
  ])('is that of a day that was cut short, with %s', async (_, word, winners) => {
    const { world, admin, ann, bob, run, held } = await dayAfterWins();
    if (word) await admin.run('wordz-admin schedule', { date: 'tomorrow', word });
    await ann.guess('those');
    world.wait(DAY);
    await admin.setUp({ timezone: 'UTC+8' });
    if (word) await bob.guess(word);
    world.wait(4 * HOUR);
    await run();
    expect([...held]).toEqual(winners);
  });

  it('is empty after a day that nobody opened, though summer time made it short', async () => {
    const { world, admin, ann, run, held } = await dayAfterWins();
    await admin.setUp({ timezone: 'Europe/London' });
    world.setClock('2027-03-27T12:00Z');
    await ann.guess('those');
    world.setClock('2027-03-29T12:00Z');
    await run();
    expect([...held]).toEqual([]);
  });
});

it("a role that has become the managers' is not given", async () => {
  const { world, run, held } = await dayAfterWins('ann');
  const guild = { id: 'club', managerRoleId: '77', leftAt: null, lastUsedAt: null };
  await transaction(world.app, (tx) => tx.guilds.save(guild));
  expect([await run(), [...held]]).toEqual([{ kind: 'again', dueAt: world.now + HOUR }, []]);
});

it.each([
  ['9', undefined],
  ['100', 'too-low'],
])('of two roles at one position the older is higher: role %s gives %s', (id, reason) => {
  const roles = [{ ...PLAIN, id, managesRoles: true }, SERVER.roles[0]];
  expect(whyCannotAssign({ ...SERVER, roles }, [id], '77')).toBe(reason);
});
