import { DEFER_AFTER } from '../../src/discord/routing/reply-deferrer.js';
import type { LiveBot } from './live-bot.js';

const SPEED_UP = 20;

/**
 * Holds the database until the next interaction has been deferred. Meanwhile the waits that lead up
 * to a deferral are shortened, and keep their order.
 */
export function holdDatabase({ app, discord }: Pick<LiveBot, 'app' | 'discord'>) {
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, delay, ...rest) =>
    setTimeout(callback, delay <= DEFER_AFTER ? delay / SPEED_UP : delay, ...rest);
  const before = discord.requests.length;
  void app.store
    .transaction(() => discord.until(() => discord.requests.length > before))
    .finally(() => (globalThis.setTimeout = setTimeout));
}
