// Decides whether a `/soundslike` result may be shown to the whole channel.
import { SECOND } from '../../engine/time/calendar.js';
import type { Lookup } from '../../sound/lookup.js';
import { type Actor, type App, idempotentTransaction, transaction } from '../core/app.js';
import { isOffensive } from '../../words/offensive.js';
import { findPublicLanguage } from '../puzzles/channels.js';

export const PUBLIC_LOOKUP_INTERVAL = 30 * SECOND;

export type WhyPrivate = 'offensive' | 'too-soon';

type LookupVisibility =
  { readonly kind: 'public'; readonly language: string | null } | { readonly kind: WhyPrivate };

export function publicLookupKey(userId: string): string {
  return `lookup:${userId}`;
}

/** Whether a lookup may be shown to the channel, and if not, why. */
export async function decideVisibility(
  app: App,
  actor: Actor,
  { word, takenAs = '', compared, matches, soundsRude }: Lookup,
): Promise<LookupVisibility> {
  // Clean words may spell a rude one once the spaces between them are gone.
  const phrases = matches.map((match) => match.word).filter((text) => text.includes(' '));
  const texts = [word, takenAs, compared?.word ?? '', compared?.takenAs ?? '', ...phrases];
  if (soundsRude || texts.some((text) => isOffensive(app, text, 'en')))
    return { kind: 'offensive' };
  return idempotentTransaction(app, actor, async (tx) => {
    const { claims, now } = tx;
    const free = await claims.take(
      publicLookupKey(actor.userId),
      now,
      now + PUBLIC_LOOKUP_INTERVAL,
    );
    if (!free) return { kind: 'too-soon' };
    return { kind: 'public', language: await findPublicLanguage(tx, actor) };
  });
}

/** Ends the user's wait between public lookups. Call it if the channel never saw the last one. */
export function releasePublicLookup(app: App, { userId }: Actor): Promise<void> {
  return transaction(app, ({ claims }) => claims.release(publicLookupKey(userId)));
}
