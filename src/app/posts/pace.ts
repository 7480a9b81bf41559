// Limits how often posts are sent, by all of the bot's processes together.
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';

const LAST_POST_KEY = 'last-post-at';
const REFUSALS_KEY = 'refused-posts';

/**
 * Discord bans an address for 10,000 refused requests in ten minutes. One post can make three, so
 * posts slow down well before that.
 */
const REFUSAL_WINDOW = 10 * MINUTE;
const REFUSALS_AT_FULL_PACE = 1000;
const SLOW_SPACING = SECOND;

/** Ignores which time is the earlier, so that posts go on if the clock jumps back. */
function isWithin(span: number, now: number, then: number): boolean {
  return Math.abs(now - then) < span;
}

async function recentRefusals({
  memos,
  now,
}: Transaction): Promise<{ since: number; count: number }> {
  const [since = NaN, count = 0] = (await memos.read(REFUSALS_KEY))?.split(' ').map(Number) ?? [];
  return isWithin(REFUSAL_WINDOW, now, since) ? { since, count } : { since: now, count: 0 };
}

export async function countRefusal(tx: Transaction): Promise<void> {
  const { since, count } = await recentRefusals(tx);
  await tx.memos.write(REFUSALS_KEY, `${since} ${count + 1}`);
}

export async function isTooSoon(tx: Transaction, spacing: number): Promise<boolean> {
  const slowed = (await recentRefusals(tx)).count >= REFUSALS_AT_FULL_PACE;
  return isWithin(
    slowed ? SLOW_SPACING : spacing,
    tx.now,
    Number(await tx.memos.read(LAST_POST_KEY)),
  );
}

export function recordPostTime({ memos, now }: Transaction): Promise<void> {
  return memos.write(LAST_POST_KEY, String(now));
}
