import { SECOND } from '../engine/calendar.js';
import type { English } from '../lists/english.js';
import { latinLetters } from '../sound/latin.js';
import { SoundexIndex } from '../sound/soundex-index.js';
import { difference, soundex } from '../sound/soundex.js';
import { actOnce, type Actor, type App } from './app.js';

export const MATCH_KINDS = ['soundex'] as const;
export const MAX_QUERY_LENGTH = 64;
export const MATCHES_SHOWN = 10;
export const PUBLIC_LOOKUP_INTERVAL = 30 * SECOND;

export interface Coded {
  readonly word: string;
  readonly soundex: string;
}

export interface Lookup extends Coded {
  readonly kind: 'lookup';
  readonly matches: readonly string[];
  readonly compared?: Coded & { readonly difference: number };
}

export interface NoCode {
  readonly kind: 'no-code';
  readonly word: string;
}

const indexes = new WeakMap<English, SoundexIndex>();

export function lookUp(english: English, word: string, compare?: string): Lookup | NoCode {
  const code = soundex(word);
  if (!code) return { kind: 'no-code', word };
  const index = indexes.get(english) ?? new SoundexIndex(english.vocabulary());
  indexes.set(english, index);
  const matches = index.matches(word).slice(0, MATCHES_SHOWN);
  const lookup = { kind: 'lookup', word, soundex: code, matches } as const;
  if (compare === undefined) return lookup;

  const other = soundex(compare);
  if (!other) return { kind: 'no-code', word: compare };
  const compared = { word: compare, soundex: other, difference: difference(code, other) };
  return { ...lookup, compared };
}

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
