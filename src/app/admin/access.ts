import {
  type Actor,
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../core/app.js';
import { changeGuild } from '../core/guilds.js';
import { findChannelWithRole } from '../puzzles/timed/schedule-role.js';

/** `admins` have Manage Server or the managers role. `server-managers` have Manage Server. */
export type Access = 'admins' | 'server-managers';

export type Denied =
  { readonly kind: 'not-in-server' } | { readonly kind: 'not-allowed'; readonly access: Access };

/**
 * Gives the reason if the actor may not use an admin command. A server can show any command to
 * anyone, so Discord's own check is not enough.
 */
export async function checkAccess(
  app: App,
  { guildId, managesServer, roleIds }: Actor,
  access: Access,
): Promise<Denied | undefined> {
  if (guildId === null) return { kind: 'not-in-server' };
  if (managesServer) return undefined;
  const guild = await transaction(app, (tx) => tx.guilds.find(guildId));
  const isManager = roleIds.some((id) => id === guild?.managerRoleId);
  return isManager && access === 'admins' ? undefined : { kind: 'not-allowed', access };
}

export type ManagersResult =
  | { readonly kind: 'managers'; readonly roleId: string | null }
  | { readonly kind: 'everyone' | 'winner-role' };

/** True if a channel gives this role to its winners, or a former winner still holds it. */
async function isWinnerRole(tx: Transaction, guildId: string, roleId: string): Promise<boolean> {
  const channel = await findChannelWithRole(tx, guildId, roleId);
  return channel !== undefined || (await tx.roleGrants.ofRole(roleId)).length > 0;
}

export function setManagers(
  app: App,
  admin: Admin,
  roleId: string | null,
): Promise<ManagersResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    // A server's @everyone role has the server's own id.
    if (roleId === admin.guildId) return { kind: 'everyone' };
    if (roleId && (await isWinnerRole(tx, admin.guildId, roleId))) return { kind: 'winner-role' };
    await changeGuild(tx, admin.guildId, () => ({ managerRoleId: roleId }));
    return { kind: 'managers', roleId };
  });
}
