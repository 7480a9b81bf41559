// The timed job of one winner's role. Each run compares who should hold the role with those to whom
// Wordz has given it, and puts one member right.
import { DAY, HOUR, SECOND } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import type { TimedJob } from '../core/records/posts.js';
import type { JobOutcome } from '../core/timed-jobs.js';
import { roleOfJob } from '../puzzles/timed/schedule-role.js';
import { whyCannotAssign, whyUnsafe } from './checks.js';
import type { DiscordRoles, RoleFailure } from './discord-roles.js';
import { type Holders, loadHolders, nextStep } from './holders.js';
import { saveRoleProgress, giveRole, takeRole } from './steps.js';

/** The wait between two members of one server, so that a large tie stays within Discord's limits. */
export const ROLE_INTERVAL = SECOND;
/** How often the server's roles are read while an admin has something to put right. */
const ROLE_RECHECK = HOUR;

function recheckLater(now: number, { winners }: Holders): JobOutcome {
  return { kind: 'again', dueAt: Math.min(now + ROLE_RECHECK, winners.until) };
}

/** Has the job run again if there is more to do. If not, it waits for the reset, or ends. */
async function continueOrWait(
  tx: Transaction,
  holders: Holders,
  mayGive: boolean,
): Promise<JobOutcome> {
  const { role, winners } = holders;
  if (nextStep(holders, mayGive)) return { kind: 'again', dueAt: tx.now + ROLE_INTERVAL };
  if (winners.until === Infinity) {
    await tx.winnerRoles.remove(role.roleId);
    return { kind: 'done' };
  }
  if (role.winnersHash) await saveRoleProgress(tx, role, { winnersHash: null, winnersDone: 0 });
  return mayGive ? { kind: 'again', dueAt: winners.until } : recheckLater(tx.now, holders);
}

async function recordFailure(
  app: App,
  { role, winners }: Holders,
  failure: RoleFailure,
): Promise<JobOutcome> {
  if (failure.kind === 'unreachable') return { ...failure, kind: 'failed' };
  return shortTransaction(app, async (tx) => {
    if (failure.reason === 'deleted') {
      for (const { userId } of await tx.roleGrants.ofRole(role.roleId))
        await tx.roleGrants.remove(role.roleId, userId);
      await tx.winnerRoles.remove(role.roleId);
      return { kind: 'done' };
    }
    await saveRoleProgress(tx, role, {
      refusal: failure.reason,
      winnersHash: null,
      winnersDone: 0,
    });
    // Refusals count towards Discord's ban of an address, so there is one try a day.
    return { kind: 'failed', retryAfter: Math.min(DAY, winners.until - tx.now) };
  });
}

export async function updateWinnerRole(
  app: App,
  discord: DiscordRoles,
  job: TimedJob,
): Promise<JobOutcome> {
  const [guildId, roleId] = [job.guildId ?? '', roleOfJob(job)];
  const load = (tx: Transaction): Promise<Holders> => loadHolders(tx, guildId, roleId);
  const holders = await shortTransaction(app, load);
  if (holders.winners.userIds.length === 0 && holders.grants.length === 0)
    return shortTransaction(app, (tx) => continueOrWait(tx, holders, true));

  const server = await discord.ofServer(guildId);
  if (server.kind !== 'roles') return recordFailure(app, holders, server);
  const unsafe = whyUnsafe(server, roleId, holders.managerRoleId);
  if (unsafe === 'deleted') return recordFailure(app, holders, { kind: 'refused', reason: unsafe });

  const step = nextStep(holders, !unsafe);
  if (step) {
    if (whyCannotAssign(server, server.botRoleIds, roleId))
      return recheckLater(app.clock(), holders);
    const member = { guildId, roleId, userId: step.userId };
    const failure = await (step.kind === 'give'
      ? giveRole(app, discord, member, step)
      : takeRole(app, discord, member));
    if (failure) return recordFailure(app, holders, failure);
  }
  return shortTransaction(app, async (tx) => continueOrWait(tx, await load(tx), !unsafe));
}
