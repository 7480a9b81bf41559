// Gives a winner's role to one member, or takes it from one. Each is safe to repeat after a crash.
import { DAY } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import type { WinnerRole } from '../core/records/roles.js';
import { scheduleRoleUpdate } from '../puzzles/timed/schedule-role.js';
import type { DiscordRoles, MemberAnswer, MemberRole, RoleFailure } from './discord-roles.js';
import { loadRoleProgress, type Give, loadHolders } from './holders.js';

/** For how long a player's id is kept after a deletion, if their role cannot be taken back. */
export const DAYS_TO_TAKE_ROLE_BACK = 7;

function isFailure(answer: MemberAnswer): answer is RoleFailure {
  return answer.kind === 'refused' || answer.kind === 'unreachable';
}

function takeBackDeadline({ now }: Transaction): number {
  return now + DAYS_TO_TAKE_ROLE_BACK * DAY;
}

export async function saveRoleProgress(
  tx: Transaction,
  { guildId, roleId }: Pick<MemberRole, 'guildId' | 'roleId'>,
  changes: Partial<WinnerRole>,
): Promise<void> {
  await tx.winnerRoles.save({ ...(await loadRoleProgress(tx, guildId, roleId)), ...changes });
}

/** Has a player's roles taken back as they delete their data. Their id is kept only for that. */
export async function takeBackRoles(tx: Transaction, userId: string): Promise<void> {
  for (const grant of await tx.roleGrants.ofPlayer(userId)) {
    await tx.roleGrants.save({ ...grant, keepUntil: grant.keepUntil ?? takeBackDeadline(tx) });
    await scheduleRoleUpdate(tx, grant.guildId, grant.roleId);
  }
}

export async function takeRole(
  app: App,
  discord: DiscordRoles,
  member: MemberRole,
): Promise<RoleFailure | undefined> {
  const answer = await discord.take(member);
  if (isFailure(answer)) return answer;
  await shortTransaction(app, async (tx) => {
    await tx.roleGrants.remove(member.roleId, member.userId);
    if (answer.kind === 'lacks-role') await saveRoleProgress(tx, member, { refusal: null });
  });
  return undefined;
}

async function isStillWinner(tx: Transaction, member: MemberRole): Promise<boolean> {
  const { winners } = await loadHolders(tx, member.guildId, member.roleId);
  return winners.userIds.includes(member.userId);
}

/** Gives true if the role is now to be given. */
async function recordCheck(
  tx: Transaction,
  member: MemberRole,
  { date, progress }: Give,
  answer: MemberAnswer,
): Promise<boolean> {
  const { roleId, userId } = member;
  const [isWinner, grant] = await Promise.all([
    isStillWinner(tx, member),
    tx.roleGrants.find(roleId, userId),
  ]);
  if (!isWinner) return false;
  if (answer.kind === 'lacks-role') {
    // The record comes first, so that a role whose answer from Discord is lost is still taken back.
    await tx.roleGrants.save({ ...member, wonOn: null, keepUntil: null });
    return true;
  }
  if (answer.kind === 'not-a-member') await tx.roleGrants.remove(roleId, userId);
  // With no record, they have the role from an admin, and it is not for Wordz to take.
  else if (grant) await tx.roleGrants.save({ ...grant, wonOn: date, keepUntil: null });
  await saveRoleProgress(tx, member, progress);
  return false;
}

async function recordGiven(tx: Transaction, member: MemberRole, step: Give): Promise<void> {
  const grant = await tx.roleGrants.find(member.roleId, member.userId);
  // If this process stalled, another may have taken the role back before it arrived.
  if (!grant) await scheduleRoleUpdate(tx, member.guildId, member.roleId);
  const keepUntil = grant ? grant.keepUntil : takeBackDeadline(tx);
  await tx.roleGrants.save({ ...member, wonOn: step.date, keepUntil });
  await saveRoleProgress(tx, member, { ...step.progress, refusal: null });
}

export async function giveRole(
  app: App,
  discord: DiscordRoles,
  member: MemberRole,
  step: Give,
): Promise<RoleFailure | undefined> {
  const found = await discord.check(member);
  if (isFailure(found)) return found;
  if (!(await shortTransaction(app, (tx) => recordCheck(tx, member, step, found))))
    return undefined;

  const answer = await discord.give(member);
  if (answer.kind === 'unreachable') return answer;
  await shortTransaction(app, (tx) =>
    answer.kind === 'has-role'
      ? recordGiven(tx, member, step)
      : tx.roleGrants.remove(member.roleId, member.userId),
  );
  return isFailure(answer) ? answer : undefined;
}
