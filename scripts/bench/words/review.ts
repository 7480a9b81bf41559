// Times reviews as the bot runs them: each in a new worker with a 256 MB heap, loading included.
// Each case has a process of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Review, ReviewJob } from '../../../src/words/review/review-game.js';
import { rounded } from '../support/figures.js';

const COMPILED = new URL('../../../dist/src/words/review/review-game.js', import.meta.url).href;
const WORKER = `
  const { parentPort, workerData } = require('node:worker_threads');
  import(${JSON.stringify(COMPILED)}).then((it) => parentPort.postMessage(it.reviewGame(workerData)));`;

async function measure(job: ReviewJob): Promise<Record<string, unknown>> {
  const [started, before] = [performance.now(), process.memoryUsage.rss()];
  const cpuBefore = process.cpuUsage();
  const worker = new Worker(WORKER, {
    eval: true,
    execArgv: [],
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: 256 },
  });
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10);
  const [review] = (await once(worker, 'message')) as [Review];
  clearInterval(sampler);
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    seconds: rounded((performance.now() - started) / 1000, 2),
    'CPU seconds': rounded((user + system) / 1e6, 2),
    'growth MB': Math.round((peak - before) / 2 ** 20),
    estimated: review.estimated,
    skill: review.turns.map(({ skill }) => skill).join(' '),
    'solver took': review.solution.length,
  };
}

async function measureAll(only: string): Promise<void> {
  const { CASES } = await import('./review-cases.js');
  const folder = mkdtempSync(path.join(tmpdir(), 'wordz-review-'));
  const file = path.join(folder, 'job.json');
  const rows: Record<string, unknown> = {};
  try {
    for (const [name, job] of Object.entries(CASES).filter(([name]) => name.includes(only))) {
      writeFileSync(file, JSON.stringify(job()));
      const command = [...process.execArgv, import.meta.filename, '--job', file];
      rows[name] = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.table(rows);
}

const [first = '', jobFile = ''] = process.argv.slice(2);
if (first === '--job') {
  const job = JSON.parse(readFileSync(jobFile, 'utf8')) as ReviewJob;
  console.log(JSON.stringify(await measure(job)));
} else {
  await measureAll(first);
}
