// Imports damaged and pathological list files in the bot's own worker. It may refuse a file, but it
// must never throw, run out of memory or take longer than the file's size accounts for.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { createWorkers } from '../../bin/runtime/workers.js';
import type { EditJob } from '../../src/words/edit/edit.js';
import { MEGABYTE } from '../../src/words/limits.js';
import { seededRandom } from '../../test/support/words.js';
import { mutatedFile, pick, type Random } from './mutations.js';

const FAILURES = 'coverage/fuzz';
const LANGUAGES = ['en', 'en', 'es', 'de', 'tr', 'ru', 'ko', 'ja'];
const COLUMNS = [undefined, undefined, undefined, undefined, 'word', 'B', '2', 'all'];

const { values } = parseArgs({
  options: { minutes: { type: 'string', default: '3' }, seed: { type: 'string', default: '1' } },
});
const { editList } = createWorkers();

/** Time on the processor, unlike that on the clock, does not depend on what else is running. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A workbook may hold a thousand times its own size. */
function secondsAllowed(bytes: Uint8Array): number {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return 0.1 + (isZip ? 500 : 4) * (bytes.length / MEGABYTE);
}

function importJob(random: Random, bytes: Uint8Array): EditJob {
  const columns = { column: pick(random, COLUMNS), meanings: pick(random, COLUMNS) };
  const edit = { action: 'replace', kind: 'answers', bytes, columns } as const;
  return { pages: [], counts: undefined, language: pick(random, LANGUAGES), locale: 'en', edit };
}

async function timeImport(job: EditJob): Promise<{ kind: string; seconds: number }> {
  const started = cpuSeconds();
  const { kind } = await editList(job);
  return { kind, seconds: cpuSeconds() - started };
}

const random = seededRandom(Number(values.seed));
const counts = { files: 0, megabytes: 0, imported: 0, refused: 0, failed: 0 };

function fail(bytes: Uint8Array, job: EditJob, reason: string): void {
  const path = `${FAILURES}/${values.seed}-${String(counts.files)}`;
  mkdirSync(FAILURES, { recursive: true });
  writeFileSync(path, bytes);
  const options = JSON.stringify({ language: job.language, ...job.edit, bytes: bytes.length });
  console.error(`${path} ${options}: ${reason}`);
  counts.failed++;
}

while (cpuSeconds() < Number(values.minutes) * 60) {
  const bytes = mutatedFile(random);
  const job = importJob(random, bytes);
  counts.files++;
  counts.megabytes += bytes.length / MEGABYTE;
  try {
    const first = await timeImport(job);
    // A slow first try may only have been loading code or a language's words.
    const { kind, seconds } = first.seconds > secondsAllowed(bytes) ? await timeImport(job) : first;
    if (seconds > secondsAllowed(bytes)) fail(bytes, job, `It took ${seconds.toFixed(1)} s.`);
    else counts[kind === 'edited' ? 'imported' : 'refused']++;
  } catch (error) {
    fail(bytes, job, (error as Error).stack ?? '');
  }
}
console.table([{ ...counts, megabytes: Math.round(counts.megabytes) }]);
process.exitCode = counts.failed > 0 ? 1 : 0;
