// Choosing and clearing a channel's winner's role, and finding what is wrong with it.
import {
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { RoleRefusal } from '../core/records/roles.js';
import { channelDeleted } from '../puzzles/channels.js';
import {
  dropWinnerRole,
  findChannelWithRole,
  scheduleRoleUpdate,
} from '../puzzles/timed/schedule-role.js';
import { type CannotAssign, type UnsafeRole, whyCannotAssign, whyUnsafe } from '../roles/checks.js';
import type { DiscordRoles, RolesAnswer } from '../roles/discord-roles.js';

interface Discord {
  readonly roles: DiscordRoles;
  readonly channelExists: (id: string) => Promise<boolean>;
}

/** What Discord has said about the server, before `setup` saves a winner's role. */
export interface RoleFacts {
  readonly server: RolesAnswer;
  readonly inviteLink: string | undefined;
}

export type RoleRefused = { readonly kind: 'role-refused'; readonly roleId: string } & (
  | { readonly reason: UnsafeRole | `caller-${CannotAssign}` | 'unchecked' }
  | { readonly reason: 'no-bot'; readonly inviteLink: string | undefined }
  | { readonly reason: 'in-use'; readonly channelId: string }
);

export interface RoleProblem {
  readonly roleId: string;
  readonly problem: UnsafeRole | `bot-${CannotAssign}` | RoleRefusal | 'unchecked';
  /** No channel gives this role any longer, but it has yet to be taken back. */
  readonly isFormer: boolean;
  readonly inviteLink: string | undefined;
}

async function askAboutServer(roles: DiscordRoles, guildId: string): Promise<RoleFacts> {
  const [server, inviteLink] = await Promise.all([
    roles.ofServer(guildId),
    roles.inviteLink(guildId),
  ]);
  return { server, inviteLink };
}

export async function askAboutRole(
  app: App,
  { guildId, channelId }: Admin,
  roleId: string,
  { roles, channelExists }: Discord,
): Promise<RoleFacts> {
  const other = await transaction(app, (tx) => findChannelWithRole(tx, guildId, roleId));
  // By HTTP, and for the threads of a deleted channel, Discord tells of no deletion.
  if (other && other.id !== channelId && !(await channelExists(other.id)))
    await channelDeleted(app, other.id);
  return askAboutServer(roles, guildId);
}

function lacksBot(server: RolesAnswer | undefined): boolean {
  return server?.kind === 'refused' && server.reason === 'no-bot';
}

/** Gives the reason if this admin may not choose this role here, or if Discord could not be asked. */
export async function checkChosenRole(
  tx: Transaction,
  admin: Admin,
  roleId: string,
  facts: RoleFacts | undefined,
): Promise<RoleRefused | undefined> {
  const refused = { kind: 'role-refused', roleId } as const;
  const server = facts?.server;
  if (lacksBot(server)) return { ...refused, reason: 'no-bot', inviteLink: facts?.inviteLink };
  if (server?.kind !== 'roles') return { ...refused, reason: 'unchecked' };
  const guild = await tx.guilds.find(admin.guildId);
  const unsafe = whyUnsafe(server, roleId, guild?.managerRoleId);
  if (unsafe) return { ...refused, reason: unsafe };
  const cannot = admin.userId !== server.ownerId && whyCannotAssign(server, admin.roleIds, roleId);
  if (cannot) return { ...refused, reason: `caller-${cannot}` };
  const other = await findChannelWithRole(tx, admin.guildId, roleId);
  return other?.enabled && other.id !== admin.channelId
    ? { ...refused, reason: 'in-use', channelId: other.id }
    : undefined;
}

/** Takes a role from whichever channel has it, before it is saved for the admin's. */
export async function freeRole(tx: Transaction, admin: Admin, roleId: string): Promise<void> {
  const other = await findChannelWithRole(tx, admin.guildId, roleId);
  if (other) await dropWinnerRole(tx, other);
}

/** Gives false if the channel no longer has that role. It leaves a channel that is off as it is. */
export function clearWinnerRole(app: App, admin: Admin, roleId: string): Promise<boolean> {
  return idempotentTransaction(app, admin, async (tx) => {
    const channel = await findChannelWithRole(tx, admin.guildId, roleId);
    if (channel?.id !== admin.channelId) return false;
    await dropWinnerRole(tx, channel);
    return true;
  });
}

interface RoleInUse extends Pick<RoleProblem, 'roleId' | 'isFormer'> {
  readonly refusal: RoleRefusal | null | undefined;
  readonly managerRoleId: string | null | undefined;
}

/** The channel's role, and those in the server that are still to be taken back. Each is tried anew. */
async function retryRoles(tx: Transaction, guildId: string, own: Channel): Promise<RoleInUse[]> {
  const ownIds = own.enabled && own.winnerRoleId ? [own.winnerRoleId] : [];
  const granted = (await tx.roleGrants.inGuild(guildId)).map(({ roleId }) => roleId);
  if (ownIds.length + granted.length === 0) return [];
  const channels = await tx.channels.inGuild(guildId);
  const given = new Set(channels.map(({ enabled, winnerRoleId }) => enabled && winnerRoleId));
  const managerRoleId = (await tx.guilds.find(guildId))?.managerRoleId;
  const found: RoleInUse[] = [];
  for (const roleId of new Set([...ownIds, ...granted.filter((id) => !given.has(id))])) {
    const refusal = (await tx.winnerRoles.find(roleId))?.refusal;
    found.push({ roleId, isFormer: !given.has(roleId), refusal, managerRoleId });
    await scheduleRoleUpdate(tx, guildId, roleId);
  }
  return found;
}

function findProblem(server: RolesAnswer, role: RoleInUse): RoleProblem['problem'] | undefined {
  const { roleId, isFormer, refusal, managerRoleId } = role;
  if (lacksBot(server)) return 'no-bot';
  if (server.kind !== 'roles') return isFormer ? undefined : 'unchecked';
  const unsafe = whyUnsafe(server, roleId, managerRoleId);
  if (unsafe === 'deleted') return isFormer ? undefined : unsafe;
  if (unsafe && !isFormer) return unsafe;
  const cannot = whyCannotAssign(server, server.botRoleIds, roleId);
  if (cannot) return `bot-${cannot}`;
  // Discord reveals these two only by refusing to give or take the role.
  return refusal === 'two-factor' || refusal === 'forbidden' ? refusal : undefined;
}

/** Says what stops the role from being given or taken. If that has been put right, the role follows. */
export async function checkWinnerRole(
  app: App,
  { guildId }: Admin,
  channel: Channel,
  { roles }: Pick<Discord, 'roles'>,
): Promise<RoleProblem[]> {
  const inUse = await transaction(app, (tx) => retryRoles(tx, guildId, channel));
  if (inUse.length === 0) return [];
  const { server, inviteLink } = await askAboutServer(roles, guildId);
  return inUse.flatMap((role) => {
    const problem = findProblem(server, role);
    return problem ? [{ roleId: role.roleId, isFormer: role.isFormer, problem, inviteLink }] : [];
  });
}
