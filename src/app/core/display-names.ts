// Discord shows a mention that does not ping as a raw id to many readers, so players are named.
import type { Actor, Transaction } from './app.js';

/** Display names by user id. Someone who has not been seen since names were first kept is absent. */
export type Names = ReadonlyMap<string, string>;

type Where = Pick<Actor, 'guildId' | 'channelId'>;

/** Names are kept for each server, and outside servers for each chat. */
export function namePlaceId({ guildId, channelId }: Where): string {
  return guildId ?? channelId;
}

export async function loadNames(
  tx: Transaction,
  where: Where,
  players: readonly { readonly userId: string | null }[],
): Promise<Names> {
  const userIds = [...new Set(players.flatMap(({ userId }) => userId ?? []))];
  const stored = await tx.players.names(namePlaceId(where), userIds);
  return new Map(stored.map(({ userId, name }) => [userId, name]));
}

/** The actor's name comes with the interaction, so it is never missing or out of date. */
export function withActorName(names: Names, { userId, displayName }: Actor): Names {
  return new Map(names).set(userId, displayName);
}

/** Call only for someone who has a result here: nobody else is ever shown. */
export async function saveName(tx: Transaction, actor: Actor): Promise<void> {
  const { userId, displayName: name } = actor;
  const placeId = namePlaceId(actor);
  if ((await tx.players.name(placeId, userId)) !== name)
    await tx.players.saveName({ placeId, userId, name });
}
