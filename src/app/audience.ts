// Who may see a lookup.
import { SECOND } from '../engine/calendar.js';
import { latinLetters } from '../sound/latin.js';
import { actOnce, type Actor, type App, transact } from './app.js';

export const PUBLIC_LOOKUP_INTERVAL = 30 * SECOND;

export type Audience = 'public' | 'offensive' | 'too-soon';

export function lookupClaim(userId: string): string {
  return `lookup:${userId}`;
}

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  0: 'o',
  1: 'i',
  3: 'e',
  4: 'a',
  5: 's',
  '@': 'a',
  $: 's',
};

/** The text as a whole and word by word, also with look-alikes and drawn-out letters undone. */
function readingsOf(text: string): string[] {
  return [text, text.replace(/[01345@$]/g, (sign) => LOOK_ALIKES[sign] ?? sign)]
    .flatMap((each) => [each, ...each.split(/[^\p{L}\p{M}]+/u)])
    .map(latinLetters)
    .flatMap((word) => ['$1', '$1$1'].map((kept) => word.replace(/(.)\1{2,}/g, kept)));
}

/** Whether a lookup of these texts may be shown to the channel, and if not, why. */
export async function askForAudience(app: App, actor: Actor, texts: string[]): Promise<Audience> {
  if (texts.flatMap(readingsOf).some((word) => app.english.isOffensive(word))) return 'offensive';
  return actOnce(app, actor, async ({ claims, now }) => {
    const free = await claims.take(lookupClaim(actor.userId), now, now + PUBLIC_LOOKUP_INTERVAL);
    return free ? 'public' : 'too-soon';
  });
}

/** For a public lookup that the channel never saw, so that its user need not wait for the next. */
export function releasePublicLookup(app: App, { userId }: Actor): Promise<void> {
  return transact(app, ({ claims }) => claims.release(lookupClaim(userId)));
}
