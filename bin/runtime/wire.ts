import { randomInt } from 'node:crypto';
import { Alarm } from '../../src/app/core/alarm.js';
import type { App } from '../../src/app/core/app.js';
import { ReviewQueue } from '../../src/app/core/review-queue.js';
import { openStore } from '../../src/storage/database.js';
import type { Report } from '../../src/storage/migrate.js';
import { BUILT_IN_WORDS } from '../../src/words/builtin/dictionaries.js';
import { createWorkers } from './workers.js';

/** `setting` is the flag or variable that gave `database`, for an error message to name. */
export async function openApp(
  database: string,
  setting: string,
  clock: () => number = Date.now,
  report?: Report,
): Promise<App> {
  return {
    store: await openStore(database, setting, report),
    ...BUILT_IN_WORDS,
    workers: createWorkers(),
    reviewQueue: new ReviewQueue(),
    postAlarm: new Alarm(clock),
    clock,
    random: (bound) => randomInt(bound),
  };
}
