import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { COMMANDS } from '../../commands/index.js';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { Bot } from '../runtime/bot.js';
import { createLog } from '../runtime/log.js';
import type { Settings } from '../runtime/settings.js';
import { explainClose, explainStartFault } from '../runtime/start-faults.js';
import { waitForStopSignal } from '../runtime/stop-signal.js';
import { openApp } from '../runtime/wire.js';

/** Docker kills a process ten seconds after asking it to stop. Cutting work short loses no data. */
const TIME_TO_FINISH = 8 * SECOND;

export async function start(token: string, settings: Settings): Promise<never> {
  const stopped = waitForStopSignal();
  const log = await createLog(settings.LOG_LEVEL);
  // discord.js parses each event too. An event that it cannot parse must not end the process.
  process.on('unhandledRejection', (error) => {
    log.error({ err: error }, 'Something failed unawaited');
  });

  // discord.js would read these variables itself, without our checks.
  for (const name of ['SHARDS', 'SHARD_COUNT', 'SHARDING_MANAGER'])
    Reflect.deleteProperty(process.env, name);

  // Where memory is plentiful, V8 would let the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50');

  log.info('Opening the database');
  // Opening waits for as long as another process is migrating, so a stop signal must interrupt it.
  const opening = openApp(settings.DATABASE_URL, 'DATABASE_URL', Date.now, log.info.bind(log));
  const app = (await Promise.race([opening, stopped])) ?? process.exit(0);
  const bot = new Bot(token, settings, COMMANDS, app, log);
  const running = bot.start().then(
    () => bot.fatalClose,
    (error: unknown) => Promise.reject(explainStartFault(error)),
  );
  const closeCode = await Promise.race([stopped, bot.fatalClose, running]);
  await Promise.race([bot.stop(), setTimeout(TIME_TO_FINISH)]);
  if (closeCode !== undefined) throw new FixableError(explainClose(closeCode));
  log.info('Wordz has stopped');
  // discord.js leaves timers running, so the process would not end by itself.
  process.exit(0);
}
