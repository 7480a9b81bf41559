// Who may see a lookup.
import { SECOND } from '../engine/calendar.js';
import { latinLetters } from '../sound/latin.js';
import { actOnce, type Actor, type App } from './app.js';

export const PUBLIC_LOOKUP_INTERVAL = 30 * SECOND;

export type Audience = 'public' | 'offensive' | 'too-soon';

export function lookupClaim(userId: string): string {
  return `lookup:${userId}`;
}

/** Whether a lookup of these texts may be shown to the channel, and if not, why. */
export async function askForAudience(app: App, actor: Actor, texts: string[]): Promise<Audience> {
  const words = texts.flatMap((text) => [text, ...text.split(/[^\p{L}\p{M}]+/u)]);
  if (words.some((word) => app.english.isOffensive(latinLetters(word)))) return 'offensive';
  return actOnce(app, actor, async ({ claims, now }) => {
    const free = await claims.take(lookupClaim(actor.userId), now, now + PUBLIC_LOOKUP_INTERVAL);
    return free ? 'public' : 'too-soon';
  });
}
