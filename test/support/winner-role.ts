// A server whose bot may give the role Champion, under the real client and on the database under test.
import { PermissionFlagsBits as Can } from 'discord.js';
import { transaction } from '../../src/app/core/app.js';
import { WINNER_ROLE_JOB } from '../../src/app/puzzles/timed/schedule-role.js';
import { ROLE_INTERVAL } from '../../src/app/roles/update-role.js';
import { DAY } from '../../src/engine/time/calendar.js';
import { emptyDatabase, openTestStore } from './database.js';
import { asMessage, type Reply, type User } from './discord/index.js';
import { liveBot } from './live-bot.js';
import { MISSES } from './world.js';

export const textOf = async (reply: Reply | Promise<Reply>) => asMessage(await reply).text;

export async function win(player: User, guesses = 1) {
  for (const word of [...MISSES.slice(0, guesses - 1), 'those'])
    await player.command('guess', { word });
}

export async function roleServer({ http = false, database: given } = {}) {
  const database = given ?? (await emptyDatabase());
  const bot = await liveBot({ http, store: await openTestStore(database) });
  const { discord, guild, channel, app, skip } = bot;
  guild.editRole(guild.botRoleId, { permissions: Can.ManageRoles });
  const role = guild.addRole('Champion');
  const modsRole = guild.addRole('Mods', { position: 3, permissions: Can.ManageRoles });
  const mod = (place = channel) =>
    discord.user('mod', place, { permissions: Can.ManageGuild, roles: [modsRole] });

  /** Resolves once no role's job is due or in hand. It skips the waits between two members. */
  const settled = () =>
    discord.until(async () => {
      const all = await transaction(app, (tx) => tx.timedJobs.earliest(100));
      const jobs = all.filter(({ kind }) => kind === WINNER_ROLE_JOB);
      if (jobs.some(({ claimed }) => claimed)) return false;
      const wait = (jobs[0]?.dueAt ?? Infinity) - app.clock();
      if (wait > 0 && wait <= ROLE_INTERVAL) skip(wait);
      return wait > ROLE_INTERVAL;
    });
  /** Lets the time pass, and gives the names of those who then have the role. */
  const holdersAfter = async (milliseconds = 0, roleId = role) => {
    await settled();
    if (milliseconds > 0) await bot.postsSettled();
    skip(milliseconds);
    await settled();
    return guild.holders(roleId);
  };

  return {
    ...bot,
    database,
    role,
    modsRole,
    mod,
    bob: discord.user('bob', channel),
    cy: discord.user('cy', channel),
    holdersAfter,
    holdersTomorrow: () => holdersAfter(DAY),
    setUp: (options = {}, who = mod()) =>
      textOf(who.command('wordz-admin setup', { winner_role: role, announce: false, ...options })),
    status: (who = mod()) => textOf(who.command('wordz-admin status')),
    grants: () => transaction(app, (tx) => tx.roleGrants.inGuild(guild.id)),
    /** Each request to give or take a role so far, as in `PUT 204`. */
    changes: () =>
      discord.requests
        .filter(({ path }) => /members.*roles/.test(path))
        .map(({ method, status }) => `${method} ${status}`),
  };
}

/** Ann won yesterday, and has the role. */
export async function annHasRole(options = {}) {
  const server = await roleServer(options);
  await server.setUp();
  await win(server.ann);
  const holders = await server.holdersTomorrow();
  if (holders.join() !== 'ann') throw new Error(`The role went to [${holders}].`);
  return server;
}
