import { setTimeout } from 'node:timers/promises';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { Bot } from '../runtime/bot.js';
import { createLog } from '../runtime/log.js';
import type { Settings } from '../runtime/settings.js';
import { explainClose, explainStartFault } from '../runtime/start-faults.js';
import { stopSignal } from '../runtime/stop-signal.js';
import { openApp } from '../runtime/wire.js';

/** Supervisors commonly kill after ten seconds. What is cut off then is safe in the database. */
const TIME_TO_FINISH = 8 * SECOND;

export async function start(token: string, settings: Settings): Promise<never> {
  const stopped = stopSignal();
  const log = await createLog(settings.LOG_LEVEL);
  // discord.js also parses each event for itself, and rejects if it cannot.
  process.on('unhandledRejection', (error) => {
    log.error({ err: error }, 'Something failed unawaited');
  });

  // discord.js would read these for itself, unchecked.
  for (const name of ['SHARDS', 'SHARD_COUNT', 'SHARDING_MANAGER'])
    Reflect.deleteProperty(process.env, name);

  log.info('Opening the database');
  // Another process may be migrating it, for any length of time.
  const app =
    (await Promise.race([openApp(settings.DATABASE_URL, 'DATABASE_URL'), stopped])) ??
    process.exit(0);
  const bot = new Bot(token, settings, app, log);
  const running = bot.start().then(
    () => bot.lost,
    (error: unknown) => Promise.reject(explainStartFault(error)),
  );
  const closeCode = await Promise.race([stopped, bot.lost, running]);
  await Promise.race([bot.stop(), setTimeout(TIME_TO_FINISH)]);
  if (closeCode !== undefined) throw new FixableError(explainClose(closeCode));
  log.info('Wordz has stopped');
  // discord.js leaves timers behind.
  process.exit(0);
}
