import { pino } from 'pino';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Alarm } from '../../../src/app/core/alarm.js';
import { StoreUnavailable } from '../../../src/app/core/store.js';
import { POST_LEASE } from '../../../src/app/posts/outbox.js';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { LONGEST_SLEEP, Poster } from '../../../src/discord/posts/poster.js';
import { HOUR, MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { fakeTime } from '../../support/fake-time.js';
import { claimFirstDue } from '../../support/posts.js';
import { game } from '../../support/world.js';

async function channelWithPosts() {
  const story = await game();
  const { world, admin } = story;
  await admin.setUp();
  const pass = fakeTime((milliseconds) => world.wait(milliseconds));
  /** A poster in another process has the same database, but an alarm of its own. */
  const startPoster = ({ inAnotherProcess = false } = {}) => {
    const postAlarm = inAnotherProcess ? new Alarm(world.app.clock) : world.app.postAlarm;
    const stop = new AbortController();
    const poster = new Poster(
      { ...world.app, postAlarm },
      world.channels,
      world.doJob,
      pino({ level: 'silent' }),
    );
    const running = poster.run(stop.signal);
    onTestFinished(async () => {
      stop.abort();
      await pass(SECOND);
      await running;
    });
    return pass(0);
  };
  return { ...story, pass, startPoster, channels: world.channels };
}

describe('a sleeping poster', () => {
  it('sends what its own process schedules, at the moment that it is due', async () => {
    const { ann, channels, pass, startPoster } = await channelWithPosts();
    await startPoster();
    await ann.guess('crane');
    await pass(0);
    expect(channels.requests).toBe(1);
    await ann.guess('moist');
    await pass(EDIT_INTERVAL - 1);
    expect(channels.requests).toBe(1);
    await pass(1);
    expect(channels.messages).toMatchObject([{ edits: 1 }]);
  });

  it('wakes at the reset for a recap that was scheduled before it started', async () => {
    const { world, channels, pass, startPoster } = await channelWithPosts();
    world.wait(12 * HOUR - 40 * SECOND);
    await startPoster({ inAnotherProcess: true });
    await pass(40 * SECOND - 1);
    expect(channels.requests).toBe(0);
    await pass(1);
    expect(channels.messages).toMatchObject([{ text: expect.stringContaining('recap') }]);
  });

  it('wakes to try a failed post again', async () => {
    const { ann, channels, pass, startPoster } = await channelWithPosts();
    await startPoster();
    channels.fault = 'fails';
    await ann.guess('crane');
    await pass(EDIT_INTERVAL - 1);
    channels.fault = undefined;
    await pass(1);
    expect(channels.messages).toHaveLength(1);
  });

  it('finds what a dead process had claimed', async () => {
    const { world, ann, channels, pass, startPoster } = await channelWithPosts();
    await startPoster({ inAnotherProcess: true });
    await ann.guess('crane');
    await claimFirstDue(world.app, 'live');
    await pass(POST_LEASE - 1);
    expect(channels.requests).toBe(0);
    await pass(LONGEST_SLEEP - POST_LEASE + 1);
    expect(channels.messages).toHaveLength(1);
  });

  it('looks twice a minute, even after the clock has jumped back', async () => {
    const { world, pass, startPoster } = await channelWithPosts();
    await startPoster();
    world.wait(-HOUR);
    const transactions = vi.spyOn(world.app.store, 'transaction');
    await pass(2 * MINUTE);
    expect(transactions).toHaveBeenCalledTimes(4);
  });

  it('tries again each second while the database is unavailable', async () => {
    const { world, ann, channels, pass, startPoster } = await channelWithPosts();
    await ann.guess('crane');
    const transactions = vi.spyOn(world.app.store, 'transaction');
    transactions.mockRejectedValue(new StoreUnavailable('full'));
    await startPoster();
    await pass(3 * SECOND);
    expect(transactions).toHaveBeenCalledTimes(4);
    transactions.mockRestore();
    await pass(SECOND);
    expect(channels.messages).toHaveLength(1);
  });
});

it.each([1, 2])('%i processes send 40 posts a second in all, each post once', async (processes) => {
  const { admin, channels, pass, startPoster } = await channelWithPosts();
  for (let n = 0; n < 100; n++) {
    await admin.in({ channelId: `channel${n}` }).setUp();
    await admin.in({ channelId: `channel${n}` }).guess('crane');
  }
  for (let n = 0; n < processes; n++) await startPoster({ inAnotherProcess: true });
  await pass(2 * SECOND, 25);
  expect(channels.requests).toBeGreaterThanOrEqual(80);
  expect(channels.requests).toBeLessThanOrEqual(82);
  await pass(SECOND, 25);
  expect([channels.requests, channels.messages.length]).toEqual([100, 100]);
});
