import { PermissionFlagsBits as Can } from 'discord.js';

const TALK =
  Can.ViewChannel |
  Can.SendMessages |
  Can.SendMessagesInThreads |
  Can.EmbedLinks |
  Can.AttachFiles |
  Can.ReadMessageHistory;

export const DEFAULT_BOT_PERMISSIONS = TALK;
export const DEFAULT_MEMBER_PERMISSIONS = TALK | Can.UseApplicationCommands | Can.UseExternalApps;
/** `app_permissions` has this value in DMs, and in guilds that the bot is not in. */
export const USER_INSTALL_PERMISSIONS = Can.EmbedLinks | Can.AttachFiles | Can.MentionEveryone;

const ALL = Object.values(Can).reduce((all, bit) => all | bit);

/** Discord reports an administrator as having every bit. */
export function effectivePermissions(granted: bigint): bigint {
  return granted & Can.Administrator ? ALL : granted;
}

export function allows(granted: bigint, needed: bigint): boolean {
  return (effectivePermissions(granted) & needed) === needed;
}
