import type { Admin } from '../core/app.js';
import type { Settings } from '../core/settings.js';

export type RoleState = 'mentionable' | 'unmentionable' | 'deleted';

/** Whether the recap's ping will notify anyone. A channel with no role counts as `mentionable`. */
export async function checkPingRole(
  admin: Admin,
  { pingRoleId }: Settings,
  roleState: (guildId: string, roleId: string) => Promise<RoleState>,
): Promise<RoleState> {
  const state = pingRoleId ? await roleState(admin.guildId, pingRoleId) : 'mentionable';
  return state === 'unmentionable' && admin.botMayPingAnyRole ? 'mentionable' : state;
}
