// Schedules timed jobs. `app/posts/jobs.ts` runs them, and docs/architecture.md describes them.
import type { Transaction } from './app.js';
import type { TimedJob } from './records/posts.js';

type NewJob = Pick<TimedJob, 'key' | 'kind' | 'dueAt'> &
  Partial<Pick<TimedJob, 'guildId' | 'channelId' | 'userId'>>;

/** What a run of a job says should happen to it. */
export type JobOutcome =
  | { readonly kind: 'done' }
  /** There is more to do at that time, which may be now. */
  | { readonly kind: 'again'; readonly dueAt: number }
  /** It is tried again after a wait that grows, and that lasts at least `retryAfter` ms. */
  | { readonly kind: 'failed'; readonly retryAfter?: number };

/**
 * Adds a job, or moves the one with that key to the new time. A job that is running now is left to
 * finish, and then runs again.
 */
export async function scheduleJob(tx: Transaction, job: NewJob): Promise<void> {
  const { key, kind, dueAt, guildId = null, channelId = null, userId = null } = job;
  const stored = await tx.timedJobs.find(key);
  const state = stored?.claimed
    ? { dueAt: stored.dueAt, claimed: true, againAt: dueAt, failures: stored.failures }
    : { dueAt, claimed: false, againAt: null, failures: 0 };
  await tx.timedJobs.save({ key, kind, guildId, channelId, userId, ...state });
  tx.wakePosterAt(state.dueAt);
}
