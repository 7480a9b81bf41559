// The bot's application, as set up in the developer portal: how it can be installed, and by which links.
import {
  type APIApplication,
  ApplicationIntegrationType,
  OAuth2Scopes,
  PermissionFlagsBits,
  type REST,
  Routes,
} from 'discord.js';
import { BOT_PERMISSIONS } from '../payloads/permissions.js';

export const NO_GUILD_INSTALL =
  'Guild Install is off, so Wordz can be added to accounts but not to servers. People can play, but there are no admin commands, word lists, scoreboards or recaps. For those, turn on Guild Install under Installation in the developer portal, and restart Wordz.';

export function isUserInstallOnly({
  integration_types_config: installs = {},
}: APIApplication): boolean {
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  return UserInstall in installs && !(GuildInstall in installs);
}

function authorizeLink({ id }: APIApplication, fields: Record<string, string>): string {
  const query = new URLSearchParams({ client_id: id, ...fields });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

function botInstall(permissions: bigint): Record<string, string> {
  const scope = `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`;
  return { scope, permissions: String(permissions) };
}

/** A link that adds the bot to a server or, where the application allows only that, to an account. */
export function inviteLink(application: APIApplication): string {
  const userInstall = {
    integration_type: String(ApplicationIntegrationType.UserInstall),
    scope: OAuth2Scopes.ApplicationsCommands,
  };
  const fields = isUserInstallOnly(application) ? userInstall : botInstall(BOT_PERMISSIONS);
  return authorizeLink(application, fields);
}

/** A link that also grants Manage Roles in one server. Only the winner's role needs that. */
export function inviteLinkWithRoles(application: APIApplication, guildId: string): string {
  const install = botInstall(BOT_PERMISSIONS | PermissionFlagsBits.ManageRoles);
  return authorizeLink(application, { ...install, guild_id: guildId });
}

export async function fetchApplication(rest: REST): Promise<APIApplication> {
  return (await rest.get(Routes.currentApplication())) as APIApplication;
}
