import { recentEntries } from '../../engine/recent.js';
import { SECOND } from '../../engine/time/calendar.js';

export const REQUESTS_ALLOWED = 30;
export const REQUEST_WINDOW = 10 * SECOND;
const USERS_TRACKED = 10_000;

/** The first request over the limit is told how long to wait. Later ones are `ignored`. */
type ThrottleDecision = 'allowed' | 'ignored' | { readonly waitSeconds: number };

/** Limits each user's commands, clicks and forms, in this process. */
export class Throttle {
  private readonly windows = recentEntries<{ startedAt: number; requests: number }>(USERS_TRACKED);

  check(userId: string, now: number): ThrottleDecision {
    let window = this.windows.get(userId);
    if (!window || now < window.startedAt || now >= window.startedAt + REQUEST_WINDOW) {
      window = { startedAt: now, requests: 0 };
      this.windows.set(userId, window);
    }
    if (++window.requests <= REQUESTS_ALLOWED) return 'allowed';
    if (window.requests > REQUESTS_ALLOWED + 1) return 'ignored';
    return { waitSeconds: Math.ceil((window.startedAt + REQUEST_WINDOW - now) / SECOND) };
  }
}
