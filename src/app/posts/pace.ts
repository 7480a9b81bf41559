// How often posts may be sent, by all of the bot's processes together.
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';

const LAST_CLAIM = 'last-post-at';
const REFUSALS = 'refused-posts';

/**
 * Discord bans an address for 10,000 refused requests in ten minutes. One post can make three, so
 * posts slow down well before that.
 */
const REFUSAL_WINDOW = 10 * MINUTE;
const REFUSALS_AT_FULL_PACE = 1000;
const SLOW_SPACING = SECOND;

/** Compares either way round, so that a clock which has jumped back stops nothing. */
function isWithin(span: number, now: number, then: number): boolean {
  return Math.abs(now - then) < span;
}

async function recentRefusals({
  memos,
  now,
}: Transaction): Promise<{ since: number; count: number }> {
  const [since = NaN, count = 0] = (await memos.read(REFUSALS))?.split(' ').map(Number) ?? [];
  return isWithin(REFUSAL_WINDOW, now, since) ? { since, count } : { since: now, count: 0 };
}

export async function countRefusal(tx: Transaction): Promise<void> {
  const { since, count } = await recentRefusals(tx);
  await tx.memos.write(REFUSALS, `${since} ${count + 1}`);
}

export async function isTooSoon(tx: Transaction, spacing: number): Promise<boolean> {
  const slowed = (await recentRefusals(tx)).count >= REFUSALS_AT_FULL_PACE;
  return isWithin(slowed ? SLOW_SPACING : spacing, tx.now, Number(await tx.memos.read(LAST_CLAIM)));
}

export function recordClaim({ memos, now }: Transaction): Promise<void> {
  return memos.write(LAST_CLAIM, String(now));
}
