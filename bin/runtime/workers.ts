import type { Jobs } from '../../src/app/core/app.js';
import { MINUTE, SECOND } from '../../src/engine/time/calendar.js';
import { once } from '../../src/engine/once.js';

export interface WorkerLimits {
  readonly heapMegabytes: number;
  /** Counted from when a job is handed in. */
  readonly timeout: number;
}

type Run = <Result>(name: string, input: unknown) => Promise<Result>;

/** One thread, which exists only while there is work. If it dies or overruns, the next job gets another. */
export function worker(file: URL, { heapMegabytes, timeout }: WorkerLimits): Run {
  const waiting = new Set<AbortController>();
  const pool = once(async () => {
    const { Piscina } = await import('piscina');
    const threads = new Piscina({
      filename: file.href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: 10 * SECOND,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    });
    // A thread that dies while it starts tells the pool, and not the job that was waiting for it.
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

/** Lists and reviews have a thread each, so that neither waits for the other. */
export function workerJobs(): Jobs {
  const file = new URL('jobs.js', import.meta.url);
  const lists = worker(file, { heapMegabytes: 512, timeout: 5 * MINUTE });
  const reviews = worker(file, { heapMegabytes: 256, timeout: MINUTE });
  return {
    editList: (job) => lists('editList', job),
    exportList: (pages) => lists('exportList', pages),
    reviewGame: (job) => reviews('reviewGame', job),
  };
}
