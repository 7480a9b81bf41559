import { randomInt } from 'node:crypto';
import pLimit from 'p-limit';
import type { App } from '../src/app/app.js';
import { english } from '../src/lists/english.js';
import { openStore } from '../src/storage/database.js';
import { workerJobs } from './workers.js';

export async function openApp(
  database: string,
  setting: string,
  clock: () => number = Date.now,
): Promise<App> {
  return {
    store: await openStore(database, setting),
    english,
    sounds: async () => (await import('../src/lists/sounds.js')).loadSounds(),
    jobs: workerJobs(),
    reviewQueue: pLimit(1),
    clock,
    random: (bound) => randomInt(bound),
  };
}
