// What the winner's role needs from Discord. `src/discord` implements it.
import type { RoleRefusal } from '../core/records/roles.js';

export interface Role {
  readonly id: string;
  readonly position: number;
  /** Discord gives this role itself: it belongs to a bot, to boosters or to subscribers. */
  readonly managed: boolean;
  readonly permissions: bigint;
  /** It has Manage Roles or Administrator. */
  readonly managesRoles: boolean;
}

/** A server's roles, as Discord has just given them. */
export interface ServerRoles {
  readonly kind: 'roles';
  readonly guildId: string;
  readonly ownerId: string;
  readonly roles: readonly Role[];
  readonly botRoleIds: readonly string[];
}

/** Discord could not be asked, or gave no answer. A later try may work. */
interface Unreachable {
  readonly kind: 'unreachable';
  readonly retryAfter?: number;
}

export type RoleFailure = Unreachable | { readonly kind: 'refused'; readonly reason: RoleRefusal };

export type RolesAnswer = ServerRoles | RoleFailure;

export interface MemberRole {
  readonly guildId: string;
  readonly userId: string;
  readonly roleId: string;
}

/** What Discord has said or done about one member's role. */
export type MemberAnswer =
  { readonly kind: 'has-role' | 'lacks-role' | 'not-a-member' } | RoleFailure;

/** No method rejects, and none answers from a cache. */
export interface DiscordRoles {
  readonly ofServer: (guildId: string) => Promise<RolesAnswer>;
  readonly check: (member: MemberRole) => Promise<MemberAnswer>;
  readonly give: (member: MemberRole) => Promise<MemberAnswer>;
  readonly take: (member: MemberRole) => Promise<MemberAnswer>;
  /** The link that adds the bot to this server with Manage Roles, if Discord can be asked. */
  readonly inviteLink: (guildId: string) => Promise<string | undefined>;
}

const unreachable = (): Promise<Unreachable> => Promise.resolve({ kind: 'unreachable' });

/** Where there is no Discord to ask, no role can be checked, and so none is given. */
export const NO_DISCORD_ROLES: DiscordRoles = {
  ofServer: unreachable,
  check: unreachable,
  give: unreachable,
  take: unreachable,
  inviteLink: () => Promise.resolve(undefined),
};
