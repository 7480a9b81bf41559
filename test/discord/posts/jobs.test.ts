import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import { Alarm } from '../../../src/app/core/alarm.js';
import { transaction } from '../../../src/app/core/app.js';
import { scheduleJob } from '../../../src/app/core/timed-jobs.js';
import { claimJob, FIRST_JOB_RETRY, JOB_LEASE } from '../../../src/app/posts/jobs.js';
import { scheduleRoleUpdate } from '../../../src/app/puzzles/timed/schedule-role.js';
import type { JobWorker } from '../../../src/discord/jobs/handlers.js';
import { MAX_JOBS_IN_PROGRESS, Poster } from '../../../src/discord/posts/poster.js';
import { MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { fakeTime } from '../../support/fake-time.js';
import { game, START } from '../../support/world.js';

const done: JobWorker = async () => ({ kind: 'done' });
const taking =
  (milliseconds: number): JobWorker =>
  () =>
    new Promise((resolve) => setTimeout(resolve, milliseconds, { kind: 'done' }));

async function withJobs(work: JobWorker = done) {
  const story = await game();
  const { world } = story;
  const pass = fakeTime((milliseconds) => world.wait(milliseconds));
  /** When each run began, in milliseconds from the start. */
  const runs: number[] = [];
  const doJob: JobWorker = (job) => (runs.push(world.now - START), work(job));
  const newPoster = (postAlarm = world.app.postAlarm) =>
    new Poster({ ...world.app, postAlarm }, world.channels, doJob, pino({ level: 'silent' }));
  const start = ({ inAnotherProcess = false } = {}) => {
    const stop = new AbortController();
    const poster = newPoster(inAnotherProcess ? new Alarm(world.app.clock) : undefined);
    const running = poster.run(stop.signal);
    onTestFinished(async () => {
      stop.abort();
      await pass(MINUTE);
      await running;
    });
    return pass(0);
  };
  const schedule = (key: string, after = 0) =>
    transaction(world.app, (tx) => scheduleJob(tx, { key, kind: 'test', dueAt: tx.now + after }));
  const stored = () => transaction(world.app, (tx) => tx.timedJobs.earliest(100));
  return { ...story, pass, runs, newPoster, start, schedule, stored };
}

it('a job that is scheduled twice runs once, at the time given last, and is removed', async () => {
  const { pass, runs, start, schedule, stored } = await withJobs();
  await start();
  await schedule('a', 2 * SECOND);
  await schedule('a', 7 * SECOND);
  await pass(MINUTE, SECOND);
  expect([runs, await stored()]).toEqual([[7 * SECOND], []]);
});

it('a flush runs what is due, and again if the job asks for that', async () => {
  const { runs, newPoster, schedule, stored } = await withJobs(async () => ({
    kind: 'again',
    dueAt: START + (runs.length < 3 ? 0 : MINUTE),
  }));
  await schedule('a');
  await newPoster().flush();
  expect(runs).toHaveLength(3);
  expect(await stored()).toMatchObject([{ dueAt: START + MINUTE, claimed: false }]);
});

it('a failed job waits longer each time, and as long as Discord asks', async () => {
  const { pass, runs, start, schedule } = await withJobs(async ({ failures }) => {
    if (failures < 2) throw new Error('The connection dropped');
    return failures === 2 ? { kind: 'failed', retryAfter: MINUTE } : { kind: 'done' };
  });
  await schedule('a');
  await start();
  await pass(2 * MINUTE, SECOND);
  expect(runs).toEqual([0, FIRST_JOB_RETRY, 3 * FIRST_JOB_RETRY, 3 * FIRST_JOB_RETRY + MINUTE]);
});

it('a job of an unknown kind is kept for a process that knows it', async () => {
  const { world, schedule, stored } = await withJobs();
  await schedule('a');
  await world.posts(0);
  expect(await stored()).toMatchObject([{ failures: 1, dueAt: START + FIRST_JOB_RETRY }]);
});

it('a slow job keeps its claim, and if scheduled meanwhile, runs again afterwards', async () => {
  const { pass, runs, start, schedule } = await withJobs(taking(4 * JOB_LEASE));
  await schedule('a');
  await start();
  await start({ inAnotherProcess: true });
  await schedule('a');
  await pass(4 * JOB_LEASE - SECOND, 500);
  expect(runs).toHaveLength(1);
  await pass(2 * MINUTE, 500);
  expect(runs).toHaveLength(2);
});

it('a job that is removed while it runs stays removed', async () => {
  const { world, newPoster, schedule, stored } = await withJobs(async ({ key }) => {
    await transaction(world.app, (tx) => tx.timedJobs.remove(key));
    return { kind: 'again', dueAt: START + MINUTE };
  });
  await schedule('a');
  await newPoster().flush();
  expect(await stored()).toEqual([]);
});

it("a dead process's job runs when its claim lapses", async () => {
  const { world, pass, runs, start, schedule } = await withJobs();
  await schedule('a');
  await claimJob(world.app, 'a');
  await start();
  await pass(MINUTE, SECOND);
  expect(runs).toEqual([JOB_LEASE]);
});

it('two processes run 40 jobs a second in all, each once', async () => {
  const { pass, runs, start, schedule } = await withJobs();
  for (let n = 0; n < 100; n++) await schedule(`job${n}`);
  for (let n = 0; n < 2; n++) await start({ inAnotherProcess: true });
  await pass(2 * SECOND, 25);
  expect(runs.length).toBeGreaterThanOrEqual(80);
  // Each turn may begin as the last job of the one before it starts.
  expect(runs.length).toBeLessThanOrEqual(85);
  await pass(SECOND, 25);
  expect(runs).toHaveLength(100);
});

it('jobs that hang hold up no post, and the rest start when they end', async () => {
  const { world, admin, ann, pass, runs, start, schedule } = await withJobs(taking(15 * SECOND));
  await admin.setUp();
  for (let n = 0; n < 50; n++) await schedule(`job${n}`);
  await start();
  await pass(2 * SECOND, 25);
  await ann.guess('crane');
  await pass(0);
  expect([runs.length, world.channels.messages.length]).toEqual([MAX_JOBS_IN_PROGRESS, 1]);
  await pass(15 * SECOND, 250);
  expect(runs).toHaveLength(2 * MAX_JOBS_IN_PROGRESS);
});

it("a role's job takes a place for each of its four requests, so ten run in a second", async () => {
  const { world, pass, runs, start } = await withJobs();
  await transaction(world.app, async (tx) => {
    for (let n = 0; n < 30; n++) await scheduleRoleUpdate(tx, `server${n}`, `role${n}`);
  });
  for (let n = 0; n < 2; n++) await start({ inAnotherProcess: true });
  await pass(2 * SECOND, 25);
  expect(runs.length).toBeGreaterThanOrEqual(20);
  expect(runs.length).toBeLessThanOrEqual(23);
  await pass(SECOND, 25);
  expect(runs).toHaveLength(30);
});
