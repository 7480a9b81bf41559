import {
  type APIInteraction,
  ApplicationIntegrationType,
  ChannelType,
  PermissionFlagsBits as Permission,
} from 'discord.js';
import type { Actor, BotPermission } from '../../app/core/app.js';

const THREADS = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];
const VOICE_CHANNELS = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

export function isThread(type: ChannelType): boolean {
  return THREADS.includes(type);
}

/** The permissions that the bot needs to post in a channel. A reply in text needs none. */
function permissionsToPost(type: ChannelType): BotPermission[] {
  const send = isThread(type) ? 'SendMessagesInThreads' : 'SendMessages';
  const needed = ['ViewChannel', send, 'AttachFiles', 'ReadMessageHistory'] as const;
  return VOICE_CHANNELS.includes(type) ? [...needed, 'Connect'] : [...needed];
}

/** The invite link does not ask for Connect: few play in a voice channel, and `status` names it there. */
export const BOT_PERMISSIONS = [ChannelType.GuildText, ChannelType.PublicThread]
  .flatMap(permissionsToPost)
  .reduce((all, name) => all | Permission[name], 0n);

export function allows(permissions: string | undefined, bit: bigint): boolean {
  return (BigInt(permissions ?? 0) & (bit | Permission.Administrator)) !== 0n;
}

export function managesServer({ member }: APIInteraction): boolean {
  return allows(member?.permissions, Permission.ManageGuild);
}

/** The server whose own install of the app authorized this interaction, if one did. */
export function installingGuildId({
  guild_id: id,
  authorizing_integration_owners: owners,
}: Partial<APIInteraction>): string | undefined {
  return owners?.[ApplicationIntegrationType.GuildInstall] === id ? id : undefined;
}

export function readBotPermissions(
  { authorizing_integration_owners: owners, app_permissions }: Partial<APIInteraction>,
  type: ChannelType,
): Pick<Actor, 'botLacks' | 'botMayPost' | 'botMayAttach' | 'botMayPingAnyRole'> {
  // An app that only the user has installed is not in the channel, whatever its permissions say.
  const isUserInstall = owners && !(ApplicationIntegrationType.GuildInstall in owners);
  const botLacks = permissionsToPost(type).filter(
    (name) => isUserInstall || !allows(app_permissions, Permission[name]),
  );
  return {
    botLacks,
    // The bot can post without these two, but boards are then text, and a crash could double a post.
    botMayPost: botLacks.every((name) => name === 'AttachFiles' || name === 'ReadMessageHistory'),
    botMayAttach: allows(app_permissions, Permission.AttachFiles),
    botMayPingAnyRole: !isUserInstall && allows(app_permissions, Permission.MentionEveryone),
  };
}
