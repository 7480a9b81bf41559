// Limits how often posts are sent, by all of the bot's processes together. They take turns, and a
// turn lasts as long as its posts take at the common pace.
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import type { TimedJob } from '../core/records/posts.js';
import { WINNER_ROLE_JOB } from '../puzzles/timed/schedule-role.js';

const TURN_END_KEY = 'last-post-at';
const REFUSALS_KEY = 'refused-posts';

/** Discord allows 50 requests a second in all. The rest are for searches and deletions. */
const POSTS_PER_SECOND = 40;
export const POSTS_PER_TURN = POSTS_PER_SECOND;
/** How far the clocks of two processes may differ. */
const CLOCK_MARGIN = SECOND;

/**
 * Discord bans an address for 10,000 refused requests in ten minutes. One post can make three, so
 * posts slow down well before that.
 */
const REFUSAL_WINDOW = 10 * MINUTE;
const REFUSALS_AT_FULL_PACE = 1000;
const SLOW_SPACING = SECOND;

/**
 * The most requests that one run makes, for each kind of job that makes several. A role's job reads
 * the server, the bot and the winner, and then gives the role.
 */
const REQUESTS_OF_JOB: Readonly<Record<string, number>> = { [WINNER_ROLE_JOB]: 4 };

/** How many places of a turn these jobs take. A post takes one. */
export function placesOfJobs(jobs: readonly TimedJob[]): number {
  return jobs.reduce((sum, { kind }) => sum + (REQUESTS_OF_JOB[kind] ?? 1), 0);
}

export interface Turn {
  /** The least number of milliseconds between two posts. */
  readonly spacing: number;
  readonly endsAt: number;
}

async function recentRefusals({
  memos,
  now,
}: Transaction): Promise<{ since: number; count: number }> {
  const [since = NaN, count = 0] = (await memos.read(REFUSALS_KEY))?.split(' ').map(Number) ?? [];
  // The difference is unsigned, so that the window also ends if the clock jumps back.
  return Math.abs(now - since) < REFUSAL_WINDOW ? { since, count } : { since: now, count: 0 };
}

export async function countRefusal(tx: Transaction): Promise<void> {
  const { since, count } = await recentRefusals(tx);
  await tx.memos.write(REFUSALS_KEY, `${since} ${count + 1}`);
}

/**
 * Takes a turn of this many places, or gives the milliseconds left of another process's turn. A
 * process need not wait for the end of its own `last` turn, whose posts may have needed no request.
 */
export function takeTurn(app: App, places: number, last?: Turn): Promise<Turn | { wait: number }> {
  return shortTransaction(app, async (tx) => {
    const [refusals, stored] = await Promise.all([recentRefusals(tx), tx.memos.read(TURN_END_KEY)]);
    const isSlowed = refusals.count >= REFUSALS_AT_FULL_PACE;
    const spacing = isSlowed ? SLOW_SPACING : SECOND / POSTS_PER_SECOND;
    const takenUntil = Number(stored ?? 0);
    const wait = takenUntil - tx.now;
    // A wait that is longer than any turn means that the clock has jumped back.
    const isTaken = wait > 0 && wait <= POSTS_PER_TURN * spacing + CLOCK_MARGIN;
    if (isTaken && takenUntil !== last?.endsAt) return { wait };

    const endsAt = tx.now + places * spacing;
    await tx.memos.write(TURN_END_KEY, String(endsAt));
    return { spacing, endsAt };
  });
}
