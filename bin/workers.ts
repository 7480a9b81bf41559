import { Piscina } from 'piscina';
import type { Jobs } from '../src/app/app.js';
import { MINUTE, SECOND } from '../src/engine/calendar.js';

const HEAP_MEGABYTES = 512;

/** Runs jobs on a thread that exists only while there is work, under a memory and a time limit. */
export function workerJobs(): Jobs {
  const pool = new Piscina({
    filename: new URL('jobs.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 10 * SECOND,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  const run = <Result>(name: keyof Jobs, input: unknown): Promise<Result> =>
    pool.run(input, { name, signal: AbortSignal.timeout(5 * MINUTE) }) as Promise<Result>;
  return {
    editList: (job) => run('editList', job),
    exportList: (pages) => run('exportList', pages),
  };
}
