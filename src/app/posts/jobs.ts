// A process claims a due job with `claimJob`, and then `runJob` runs it and records the outcome. A
// claim lapses if its process dies, and the job then runs again.
import { HOUR, SECOND } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import type { TimedJob } from '../core/records/posts.js';
import type { JobOutcome } from '../core/timed-jobs.js';
import { type Lease, withLease } from './lease.js';
import { countRefusal } from './pace.js';

/** How long a job waits after the process that claimed it has died. */
export const JOB_LEASE = 10 * SECOND;
/** The wait after a first failure. It doubles with each further one. */
export const FIRST_JOB_RETRY = 5 * SECOND;
const LONGEST_RETRY = HOUR;

/** Gives undefined if the job has gone or is not due, as when another process has claimed it. */
export function claimJob(app: App, key: string): Promise<TimedJob | undefined> {
  return shortTransaction(app, async ({ timedJobs, now }) => {
    const job = await timedJobs.find(key);
    if (!job || job.dueAt > now) return undefined;
    // After a lapsed claim, this run also serves any further one that has fallen due.
    const againAt = job.againAt !== null && job.againAt > now ? job.againAt : null;
    const claimed = { ...job, claimed: true, dueAt: now + JOB_LEASE, againAt };
    await timedJobs.save(claimed);
    return claimed;
  });
}

function nextRun(now: number, { failures }: TimedJob, outcome: JobOutcome): number {
  switch (outcome.kind) {
    case 'done':
      return Infinity;
    case 'again':
      return outcome.dueAt;
    case 'failed': {
      const wait = Math.min(FIRST_JOB_RETRY * 2 ** failures, LONGEST_RETRY);
      return now + Math.max(wait, Math.ceil(outcome.retryAfter ?? 0));
    }
  }
}

async function recordOutcome(tx: Transaction, job: TimedJob, outcome: JobOutcome): Promise<void> {
  const hasFailed = outcome.kind === 'failed';
  if (hasFailed && outcome.retryAfter !== undefined) await countRefusal(tx);
  const dueAt = Math.min(nextRun(tx.now, job, outcome), job.againAt ?? Infinity);
  if (dueAt === Infinity) return tx.timedJobs.remove(job.key);
  const failures = hasFailed ? job.failures + 1 : 0;
  await tx.timedJobs.save({ ...job, dueAt, claimed: false, againAt: null, failures });
  tx.wakePosterAt(dueAt);
}

/**
 * Holds the claim for as long as `work` takes, then records its outcome. That is dropped if the job
 * has been removed meanwhile, or if another process has taken it over.
 */
export async function runJob(
  app: App,
  claimed: TimedJob,
  work: () => Promise<JobOutcome>,
): Promise<void> {
  const lease: Lease<TimedJob> = {
    length: JOB_LEASE,
    endsAt: claimed.dueAt,
    find: (tx) => tx.timedJobs.find(claimed.key),
    save: (tx, job) => tx.timedJobs.save(job),
  };
  const { outcome, isHeld } = await withLease(app, lease, work);
  await shortTransaction(app, async (tx) => {
    const job = await lease.find(tx);
    if (job && isHeld(job)) await recordOutcome(tx, job, outcome);
  });
}
