// Schedules the job that gives and takes a winner's role. The job works out what is to be done, so
// call one of these after any change to who should hold the role.
import type { Transaction } from '../../core/app.js';
import type { Channel } from '../../core/records/channels.js';
import type { TimedJob } from '../../core/records/posts.js';
import { scheduleJob } from '../../core/timed-jobs.js';

export const WINNER_ROLE_JOB = 'winner-role';

/** There is one job for each role, so a role that moves to another channel is never fought over. */
export function scheduleRoleUpdate(
  tx: Transaction,
  guildId: string,
  roleId: string,
): Promise<void> {
  const key = `${WINNER_ROLE_JOB}:${roleId}`;
  return scheduleJob(tx, { key, kind: WINNER_ROLE_JOB, guildId, dueAt: tx.now });
}

export function roleOfJob({ key }: TimedJob): string {
  return key.slice(`${WINNER_ROLE_JOB}:`.length);
}

/** It does nothing for a channel that has no winner's role. */
export async function refreshWinnerRole(
  tx: Transaction,
  { guildId, winnerRoleId }: Channel,
): Promise<void> {
  if (guildId && winnerRoleId) await scheduleRoleUpdate(tx, guildId, winnerRoleId);
}

export async function refreshWinnerRoles(tx: Transaction, guildId: string): Promise<void> {
  for (const channel of await tx.channels.inGuild(guildId)) await refreshWinnerRole(tx, channel);
}

/** Clears the channel's winner's role, which is then taken back. */
export async function dropWinnerRole(tx: Transaction, channel: Channel): Promise<void> {
  await tx.channels.save({ ...channel, winnerRoleId: null });
  await refreshWinnerRole(tx, channel);
}

export async function findChannelWithRole(
  tx: Transaction,
  guildId: string,
  roleId: string,
): Promise<Channel | undefined> {
  return (await tx.channels.inGuild(guildId)).find(({ winnerRoleId }) => winnerRoleId === roleId);
}
