import type { Actor, Tx } from './app.js';
import type { Channel, Settings } from './records.js';

export const BUILT_IN_LENGTH = 5;

export const DEFAULT_SETTINGS: Settings = {
  listId: null,
  length: null,
  maxGuesses: 6,
  mode: 'solo',
  timezone: 'UTC',
  resetMinute: 0,
  hardMode: false,
  marking: 'counted',
};

/** The channel whose game is played where the actor is: for a thread, usually its parent. */
export async function channelOf(tx: Tx, { channelId, parentId, guildId }: Actor): Promise<Channel> {
  const stored =
    (await tx.channels.find(channelId)) ??
    (parentId ? await tx.channels.find(parentId) : undefined);
  return stored ?? { ...DEFAULT_SETTINGS, id: parentId ?? channelId, guildId, enabled: true };
}

/** The length of the channel's answers, or 0 for any. */
export function lengthOf({ length, listId }: Settings): number {
  return length ?? (listId === null ? BUILT_IN_LENGTH : 0);
}
