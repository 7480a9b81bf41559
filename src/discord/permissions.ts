import {
  type APIInteraction,
  ApplicationIntegrationType,
  PermissionFlagsBits as Can,
} from 'discord.js';

/** What posting in a channel takes, by the names in Discord's settings. Replies take nothing. */
function postingNeeds(inThread: boolean): Record<string, bigint> {
  return {
    'View Channel': Can.ViewChannel,
    ...(inThread
      ? { 'Send Messages in Threads': Can.SendMessagesInThreads }
      : { 'Send Messages': Can.SendMessages }),
    'Read Message History': Can.ReadMessageHistory,
  };
}

export const BOT_PERMISSIONS = Object.values({
  ...postingNeeds(false),
  ...postingNeeds(true),
}).reduce((all, bit) => all | bit);

function allows(permissions: string | undefined, bit: bigint): boolean {
  return (BigInt(permissions ?? 0) & (bit | Can.Administrator)) !== 0n;
}

export function managesServer({ member }: APIInteraction): boolean {
  return allows(member?.permissions, Can.ManageGuild);
}

export function botLacks(payload: APIInteraction, inThread: boolean): string[] {
  // Installed only to the user, the app has no place in the channel, whatever its permissions say.
  const owners = payload.authorizing_integration_owners;
  const granted = ApplicationIntegrationType.GuildInstall in owners ? payload.app_permissions : '0';
  return Object.entries(postingNeeds(inThread)).flatMap(([name, bit]) =>
    allows(granted, bit) ? [] : [name],
  );
}
