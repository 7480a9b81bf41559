// test/postgres/posts.test.ts shows that each of the calls counted here is one statement.
import { expect, it, vi } from 'vitest';
import { MINUTE } from '../../../src/engine/time/calendar.js';
import { fakeTime } from '../../support/fake-time.js';
import { liveBot } from '../../support/live-bot.js';

it.each([false, true])(
  'an idle bot uses its store four times a minute (HTTP: %s)',
  async (http) => {
    const pass = fakeTime((milliseconds) => bot.moveClock(milliseconds));
    const bot = await liveBot({ http });
    const { store } = bot.app;
    await pass(MINUTE);
    // By HTTP, the first minute ends with the day's listing of the bot's servers.
    while (http && (await store.transaction(({ guilds }) => guilds.joined())).length === 0)
      await pass(0);

    const transactions = vi.spyOn(store, 'transaction');
    const scrubs = vi.spyOn(store, 'scrub').mockResolvedValue();
    await pass(3 * MINUTE);
    expect(transactions.mock.calls.map(([, short]) => short)).toEqual(Array(9).fill({}));
    expect(scrubs).toHaveBeenCalledTimes(3);
  },
);
