import {
  type APIInteraction,
  ApplicationIntegrationType,
  ChannelType,
  PermissionFlagsBits as Can,
} from 'discord.js';
import type { Actor } from '../../app/core/app.js';

const THREADS = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];
const VOICE_CHANNELS = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

export function isThread(type: ChannelType): boolean {
  return THREADS.includes(type);
}

/** What posting in a channel takes, by the names in Discord's settings. Replies in text take nothing. */
function postingNeeds(type: ChannelType): Record<string, bigint> {
  return {
    'View Channel': Can.ViewChannel,
    ...(isThread(type)
      ? { 'Send Messages in Threads': Can.SendMessagesInThreads }
      : { 'Send Messages': Can.SendMessages }),
    'Attach Files': Can.AttachFiles,
    'Read Message History': Can.ReadMessageHistory,
    ...(VOICE_CHANNELS.includes(type) && { Connect: Can.Connect }),
  };
}

/** The invite link does not ask for Connect: few play in a voice channel, and `status` names it there. */
export const BOT_PERMISSIONS = Object.values({
  ...postingNeeds(ChannelType.GuildText),
  ...postingNeeds(ChannelType.PublicThread),
}).reduce((all, bit) => all | bit);

function allows(permissions: string | undefined, bit: bigint): boolean {
  return (BigInt(permissions ?? 0) & (bit | Can.Administrator)) !== 0n;
}

export function managesServer({ member }: APIInteraction): boolean {
  return allows(member?.permissions, Can.ManageGuild);
}

export function botRights(
  { authorizing_integration_owners: owners, app_permissions }: Partial<APIInteraction>,
  type: ChannelType,
): Pick<Actor, 'botLacks' | 'botMayPost' | 'botMayAttach' | 'botMayPingAnyRole'> {
  // Installed only to the user, the app has no place in the channel, whatever its permissions say.
  const visiting = owners && !(ApplicationIntegrationType.GuildInstall in owners);
  const lacked = Object.entries(postingNeeds(type)).filter(
    ([, bit]) => visiting || !allows(app_permissions, bit),
  );
  return {
    botLacks: lacked.map(([name]) => name),
    // Without these two, boards are text, and a crash could double a post.
    botMayPost: lacked.every(
      ([, bit]) => bit === Can.AttachFiles || bit === Can.ReadMessageHistory,
    ),
    botMayAttach: allows(app_permissions, Can.AttachFiles),
    botMayPingAnyRole: !visiting && allows(app_permissions, Can.MentionEveryone),
  };
}
