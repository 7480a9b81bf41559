// The kinds of timed job. To add one, give it an entry in `HANDLERS`, and schedule it by that name.
import type { Logger } from 'pino';
import type { App } from '../../app/core/app.js';
import type { TimedJob } from '../../app/core/records/posts.js';
import type { JobOutcome } from '../../app/core/timed-jobs.js';
import { REMINDER_JOB } from '../../app/puzzles/timed/reminder-job.js';
import { WINNER_ROLE_JOB } from '../../app/puzzles/timed/schedule-role.js';
import type { DiscordRoles } from '../../app/roles/discord-roles.js';
import { updateWinnerRole } from '../../app/roles/update-role.js';
import { type ReminderContext, sendReminder } from './reminder.js';

/** What every handler is given. The bot, the console and the tests each have their own Discord. */
interface JobContext extends ReminderContext {
  readonly app: App;
  readonly log: Logger;
  readonly roles: DiscordRoles;
}

/**
 * A run should make only the requests that `app/posts/pace.ts` counts for it, and ask to run
 * `again` if more are needed. It is repeated if its process dies. A rejection counts as `failed`.
 */
type JobHandler = (context: JobContext, job: TimedJob) => Promise<JobOutcome>;

/** Does a job of any kind. */
export type JobWorker = (job: TimedJob) => Promise<JobOutcome>;

const HANDLERS: Readonly<Record<string, JobHandler>> = {
  [REMINDER_JOB]: sendReminder,
  [WINNER_ROLE_JOB]: ({ app, roles }, job) => updateWinnerRole(app, roles, job),
};

export function jobWorker(context: JobContext): JobWorker {
  return async (job) => {
    const handler = HANDLERS[job.kind];
    if (!handler) throw new Error(`This release has no handler for a job of the kind ${job.kind}.`);
    return handler(context, job);
  };
}
