// What to do when Discord says to wait. discord.js alone sleeps in silence, for however long.
import type { RateLimitData } from 'discord.js';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';
import { repeatedWarning } from '../routing/repeated-warning.js';

const LONG_WAIT = 5 * SECOND;

export const RATE_LIMIT_CAUSES =
  'The usual causes are many restarts, or another bot that shares this IP address. If it keeps up, move to a host with an address of its own';

export function secondsToWait({ retryAfter, timeToReset }: RateLimitData): number {
  return Math.ceil(Math.max(retryAfter, timeToReset) / SECOND);
}

/**
 * A few posts that slept would keep all the others waiting. Where the limit is not the route's own,
 * the wait that discord.js reads can be far shorter than the true one.
 */
function isLongWaitForAPost({ route, retryAfter, scope, sublimitTimeout }: RateLimitData): boolean {
  const mayBeLong = retryAfter > LONG_WAIT || scope === 'shared' || sublimitTimeout > 0;
  return route.startsWith('/channels/') && mayBeLong;
}

/** For `rejectOnRateLimit`. A post that must wait long is rejected; any other long wait is logged. */
export function rateLimitPolicy(log: Logger): (limit: RateLimitData) => boolean {
  const warn = repeatedWarning(
    log,
    () => performance.now(),
    `Waiting for a rate limit of Discord's to end. ${RATE_LIMIT_CAUSES}`,
  );
  return (limit) => {
    if (isLongWaitForAPost(limit)) return true;
    const seconds = secondsToWait(limit);
    // The route is left out, as that of a reply can hold an interaction's token.
    if (seconds * SECOND > LONG_WAIT) warn({ seconds, global: limit.global });
    return false;
  };
}
