// Sends the scoreboards, co-op boards and recaps that are due, to Discord or to the console. It
// also runs the timed jobs that are due, at the same pace.
import type { Logger } from 'pino';
import { sleep } from '../../app/core/alarm.js';
import type { App } from '../../app/core/app.js';
import type { QueuedPost, TimedJob } from '../../app/core/records/posts.js';
import { StoreUnavailable } from '../../app/core/store.js';
import { claimJob, JOB_LEASE, runJob } from '../../app/posts/jobs.js';
import { claimPost, deliver, type Delivery, POST_LEASE } from '../../app/posts/outbox.js';
import { placesOfJobs, takeTurn, type Turn } from '../../app/posts/pace.js';
import { findNextPosts } from '../../app/posts/queue.js';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import { Translators } from '../../views/language/translators.js';
import type { JobWorker } from '../jobs/handlers.js';
import { type Channels, sendPost } from './send-post.js';

/** How often an idle poster looks for posts that another process has scheduled or abandoned. */
export const LONGEST_SLEEP = 30 * SECOND;
const WAIT_AFTER_FAULT = SECOND;
/** Each claim takes a database connection, and most of those must stay free for guesses. */
const CLAIMS_AT_ONCE = 4;
const MAX_IN_PROGRESS = 40;
/** Jobs are counted apart from posts, so that slow ones hold up no post. */
export const MAX_JOBS_IN_PROGRESS = 20;

export class Poster {
  private readonly inProgress = new Set<Promise<void>>();
  private readonly jobsInProgress = new Set<Promise<void>>();
  private lastTurn: Turn | undefined;
  /** These two are times on `performance.now()`, which never jumps. */
  private nextSendAt = 0;
  private faultLoggedAt = -Infinity;

  constructor(
    private readonly app: App,
    private readonly channels: Channels,
    private readonly doJob: JobWorker,
    private readonly log: Logger,
    private readonly translators = new Translators(),
  ) {}

  /** Sends every post and runs every job that is due now, one after another. */
  async flush(): Promise<void> {
    for (;;) {
      const { due, jobs } = await findNextPosts(this.app);
      if (due.length + jobs.length === 0) return;
      for (const post of due) {
        const delivery = await claimPost(this.app, post);
        if (delivery) await this.send(delivery);
      }
      for (const { key } of jobs) {
        const job = await claimJob(this.app, key);
        if (job) await this.runClaimedJob(job);
      }
    }
  }

  /** Keeps sending, at an even pace, until it is stopped. It never rejects. */
  async run(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      await this.sendOrSleep(stop).catch((error: unknown) => {
        this.logFault(error);
        return sleep(WAIT_AFTER_FAULT, stop);
      });
    }
    await Promise.all([...this.inProgress, ...this.jobsInProgress]);
  }

  private async sendOrSleep(stop: AbortSignal): Promise<void> {
    const { app } = this;
    const roomForJobs = MAX_JOBS_IN_PROGRESS - this.jobsInProgress.size;
    const { due, jobs, earliest } = await findNextPosts(app, roomForJobs);
    if (due.length + jobs.length === 0) {
      app.postAlarm.ringBy(earliest);
      return app.postAlarm.wait(LONGEST_SLEEP, stop);
    }
    const turn = await takeTurn(app, due.length + placesOfJobs(jobs), this.lastTurn);
    if ('wait' in turn) {
      await sleep(turn.wait, stop);
      return;
    }

    this.lastTurn = turn;
    const [waiting, waitingJobs] = [[...due], [...jobs]];
    const results = await Promise.allSettled(
      Array.from({ length: CLAIMS_AT_ONCE }, async () => {
        await this.startPosts(waiting, turn, stop);
        await this.startJobs(waitingJobs, turn, stop);
      }),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** Takes posts from `waiting` and starts to send them. It does not wait for Discord's answers. */
  private async startPosts(waiting: QueuedPost[], turn: Turn, stop: AbortSignal): Promise<void> {
    for (let post = waiting.shift(); post; post = waiting.shift()) {
      while (this.inProgress.size >= MAX_IN_PROGRESS) await Promise.race(this.inProgress);
      if (stop.aborted) return;
      const delivery = await claimPost(this.app, post).catch((error: unknown) => {
        if (error instanceof StoreUnavailable) waiting.length = 0;
        throw error;
      });
      if (!delivery) continue;

      await this.keepPace(turn.spacing, stop);
      const sending = this.send(delivery)
        .catch((error: unknown) => {
          this.logFault(error);
          this.app.postAlarm.ringBy(this.app.clock() + POST_LEASE);
        })
        .finally(() => this.inProgress.delete(sending));
      this.inProgress.add(sending);
    }
  }

  private async startJobs(waiting: TimedJob[], turn: Turn, stop: AbortSignal): Promise<void> {
    const { app, jobsInProgress } = this;
    for (let next = waiting.shift(); next && !stop.aborted; next = waiting.shift()) {
      const job = await claimJob(app, next.key);
      if (!job) continue;

      await this.keepPace(turn.spacing * placesOfJobs([job]), stop);
      const running = this.runClaimedJob(job)
        .catch((error: unknown) => {
          this.logFault(error);
          app.postAlarm.ringBy(app.clock() + JOB_LEASE);
        })
        .finally(() => {
          // A poster with no room for jobs does not set its alarm for them.
          if (jobsInProgress.size >= MAX_JOBS_IN_PROGRESS) app.postAlarm.ringBy(app.clock());
          jobsInProgress.delete(running);
        });
      jobsInProgress.add(running);
    }
  }

  private runClaimedJob(job: TimedJob): Promise<void> {
    const { kind, guildId, channelId } = job;
    return runJob(this.app, job, () =>
      this.doJob(job).catch((error: unknown) => {
        this.log.warn({ kind, guildId, channelId, err: error }, 'A job will be tried again');
        return { kind: 'failed' };
      }),
    );
  }

  /** Waits for the next place, and keeps whatever follows `spacing` ms behind it. */
  private async keepPace(spacing: number, stop: AbortSignal): Promise<void> {
    const now = performance.now();
    const wait = Math.max(0, this.nextSendAt - now);
    this.nextSendAt = now + wait + spacing;
    if (wait > 0) await sleep(wait, stop);
  }

  /** Logs at most one fault a minute, as a database that is down would otherwise fill the log. */
  private logFault(error: unknown): void {
    if (performance.now() - this.faultLoggedAt < MINUTE) return;
    this.faultLoggedAt = performance.now();
    this.log.error({ err: error }, 'Posting failed');
  }

  private send(delivery: Delivery): Promise<void> {
    const { channelId } = delivery.post;
    return deliver(this.app, delivery, async () => {
      try {
        const t = this.translators.forLanguage(delivery.language);
        const outcome = await sendPost(delivery, this.channels, t, this.log);
        if (outcome.kind !== 'sent')
          this.log.info({ channelId, ...outcome }, 'Discord did not take a post');
        return outcome;
      } catch (error) {
        this.log.warn({ channelId, err: error }, 'A post will be tried again');
        return { kind: 'failed' };
      }
    });
  }
}
