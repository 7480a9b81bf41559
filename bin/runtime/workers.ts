import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Workers } from '../../src/app/core/app.js';
import { once } from '../../src/engine/once.js';
import { MINUTE, SECOND } from '../../src/engine/time/calendar.js';

interface WorkerLimits {
  readonly heapMegabytes: number;
  /** The room for short-lived objects. Left to itself, V8 lets that grow to 48 MB and keeps it. */
  readonly youngMegabytes?: number;
  /** How long a job may take, including its wait for the thread. */
  readonly timeout: number;
  /** How long the thread waits for another job before it exits and frees its memory. */
  readonly idleTimeout?: number;
}

type Run = <Result>(name: string, input: unknown) => Promise<Result>;

/** Runs jobs in turn on one thread, started on first use and replaced if it dies or overruns. */
export function worker(file: URL, limits: WorkerLimits): Run {
  const { heapMegabytes, youngMegabytes, timeout, idleTimeout = 10 * SECOND } = limits;
  const waiting = new Set<AbortController>();
  const pool = once(async () => {
    const { Piscina } = await import('piscina');
    const threads = new Piscina({
      filename: file.href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout,
      resourceLimits: {
        maxOldGenerationSizeMb: heapMegabytes,
        maxYoungGenerationSizeMb: youngMegabytes,
      },
    });
    // If a thread dies while starting, Piscina reports it here and leaves the waiting jobs pending.
    return threads.on('error', (error) => {
      for (const job of waiting) job.abort(error);
    });
  });
  return async <Result>(name: string, input: unknown) => {
    const job = new AbortController();
    const timer = setTimeout(job.abort.bind(job), timeout, new Error('The job took too long'));
    waiting.add(job);
    try {
      const threads = await pool();
      return (await threads.run(input, { name, signal: job.signal })) as Result;
    } finally {
      clearTimeout(timer);
      waiting.delete(job);
    }
  };
}

/** Lists, reviews and sound lookups have a thread each, so that none waits for another. */
export function createWorkers(): Workers {
  const file = pathToFileURL(createRequire(import.meta.url).resolve('#worker-tasks'));
  const lists = worker(file, { heapMegabytes: 512, timeout: 5 * MINUTE });
  const reviews = worker(file, { heapMegabytes: 256, timeout: MINUTE });
  // This thread stays longer, because a new one must load the sound model again.
  const sounds = worker(file, {
    heapMegabytes: 128,
    youngMegabytes: 3,
    timeout: MINUTE,
    idleTimeout: 30 * MINUTE,
  });
  return {
    editList: (job) => lists('editList', job),
    exportList: (pages) => lists('exportList', pages),
    reviewGame: (job) => reviews('reviewGame', job),
    lookUpSounds: (request) => sounds('lookUpSounds', request),
    findSoundHint: (answer) => sounds('findSoundHint', answer),
  };
}
