import { getEventListeners } from 'node:events';
import { expect, it } from 'vitest';
import { Alarm, sleep } from '../../../src/app/core/alarm.js';
import { HOUR } from '../../../src/engine/time/calendar.js';

it('a sleep gives true if it runs its course, and false if it is stopped', async () => {
  const stopping = new AbortController();
  expect(await sleep(0, stopping.signal)).toBe(true);
  const stopped = sleep(HOUR, stopping.signal);
  stopping.abort();
  expect(await stopped).toBe(false);
});

it('a wait for the alarm ends at once if it was stopped beforehand', async () => {
  await expect(new Alarm(() => 0).wait(HOUR, AbortSignal.abort())).resolves.toBeUndefined();
});

it('neither leaves a listener on the signal, which lasts as long as the bot', async () => {
  const { signal } = new AbortController();
  await sleep(0, signal);
  await new Alarm(() => 0).wait(0, signal);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
