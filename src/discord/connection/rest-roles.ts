// Reads a server's roles, and gives and takes them. It uses no cache, as by HTTP there is none.
import {
  type APIApplication,
  type APIGuild,
  type APIGuildMember,
  type APIRole,
  RESTJSONErrorCodes as Code,
  PermissionFlagsBits as Permission,
  RateLimitError,
  type REST,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import type { RoleRefusal } from '../../app/core/records/roles.js';
import type {
  DiscordRoles,
  MemberAnswer,
  MemberRole,
  Role,
  RoleFailure,
} from '../../app/roles/discord-roles.js';
import { SECOND } from '../../engine/time/calendar.js';
import { createTranslator } from '../../views/language/translator.js';
import { fetchApplication, inviteLinkWithRoles } from './application.js';
import { allows } from '../payloads/permissions.js';
import { hasCode, isProxyRefusal, isRefusal } from '../payloads/refusals.js';

/** Without a time limit, discord.js would retry a request for a minute. */
const TIME_LIMIT = 10 * SECOND;

const REFUSALS = new Map<unknown, RoleRefusal>([
  [Code.UnknownGuild, 'no-bot'],
  [Code.MissingAccess, 'no-bot'],
  [Code.UnknownRole, 'deleted'],
  [Code.TwoFactorAuthenticationIsRequired, 'two-factor'],
]);

function toFailure(error: unknown): RoleFailure {
  if (error instanceof RateLimitError) return { kind: 'unreachable', retryAfter: error.retryAfter };
  if (!isRefusal(error) || isProxyRefusal(error)) return { kind: 'unreachable' };
  return { kind: 'refused', reason: REFUSALS.get(error.code) ?? 'forbidden' };
}

function toRole({ id, position, managed, permissions }: APIRole): Role {
  const managesRoles = allows(permissions, Permission.ManageRoles);
  return { id, position, managed, permissions: BigInt(permissions), managesRoles };
}

function timeLimit(): { signal: AbortSignal } {
  return { signal: AbortSignal.timeout(TIME_LIMIT) };
}

export function restRoles(rest: REST, log: Logger): DiscordRoles {
  let known: APIApplication | undefined;
  const application = async (): Promise<APIApplication> => (known ??= await fetchApplication(rest));
  const heldRoles = async (guildId: string, userId: string): Promise<string[]> =>
    ((await rest.get(Routes.guildMember(guildId, userId), timeLimit())) as APIGuildMember).roles;

  const reportFailure = (guildId: string, error: unknown): RoleFailure => {
    log.info({ guildId, reason: String(error) }, "A request about a winner's role failed");
    return toFailure(error);
  };
  const toAnswer = ({ guildId }: MemberRole, hasRole: Promise<boolean>): Promise<MemberAnswer> =>
    hasRole.then(
      (has) => ({ kind: has ? 'has-role' : 'lacks-role' }),
      (error: unknown) =>
        hasCode(error, Code.UnknownMember, Code.UnknownUser)
          ? { kind: 'not-a-member' }
          : reportFailure(guildId, error),
    );
  const setHasRole = async (member: MemberRole, hasRole: boolean): Promise<boolean> => {
    const route = Routes.guildMemberRole(member.guildId, member.userId, member.roleId);
    await rest[hasRole ? 'put' : 'delete'](route, {
      reason: createTranslator()('winner-role.audit-reason'),
      ...timeLimit(),
    });
    return hasRole;
  };

  return {
    async ofServer(guildId) {
      try {
        const guild = (await rest.get(Routes.guild(guildId), timeLimit())) as APIGuild;
        const { id, bot } = await application();
        const botRoleIds = await heldRoles(guildId, bot?.id ?? id);
        const roles = guild.roles.map(toRole);
        return { kind: 'roles', guildId, ownerId: guild.owner_id, roles, botRoleIds };
      } catch (error) {
        return reportFailure(guildId, error);
      }
    },

    check(member) {
      const held = heldRoles(member.guildId, member.userId);
      return toAnswer(
        member,
        held.then((ids) => ids.includes(member.roleId)),
      );
    },

    give: (member) => toAnswer(member, setHasRole(member, true)),

    take: (member) => toAnswer(member, setHasRole(member, false)),

    inviteLink: (guildId) =>
      application().then(
        (found) => inviteLinkWithRoles(found, guildId),
        () => undefined,
      ),
  };
}
