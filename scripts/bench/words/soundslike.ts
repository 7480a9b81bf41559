// Measures how often /soundslike offers the word meant, and the time and memory that it takes. It
// asks the built bot's own worker thread, so the figures include that thread.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import type * as Workers from '../../../bin/runtime/workers.js';
import { lookUpSounds } from '../../../src/sound/lookup.js';
import { MATCH_KINDS, type MatchKind } from '../../../src/sound/sounds.js';
import { SOUND_DATA } from '../../../src/words/builtin/sounds.js';
import { hitRates, readTestSets, type Row } from '../../build/fitting/test-sets.js';
import { percentile, rounded } from '../support/figures.js';

const MEGABYTE = 1e6;
/** The kind of match that each set tests, where it is not `closest`. */
const KINDS: Readonly<Partial<Record<string, MatchKind>>> = {
  'given-names': 'names',
  'near-rhymes': 'near-rhymes',
  phrases: 'phrases',
  surnames: 'names',
};
/** A word has many good near rhymes, so a longer list is scored. */
const PLACES: Readonly<Partial<Record<string, readonly number[]>>> = { 'near-rhymes': [10, 50] };

/** Gets Aspell's suggestions for each query. Aspell makes none for a word that it knows. */
function askAspell(rows: readonly Row[]): (row: Row) => string[] {
  // The caret stops a query from being taken for a command.
  const input = rows.map(({ query }) => `^${query}\n`).join('');
  const lines = execFileSync('aspell', ['-a', '--lang=en_US'], { input, maxBuffer: Infinity });
  const replies = lines
    .toString()
    .toLowerCase()
    .matchAll(/^& (\S+) .*?: (.*)$/gm);
  const offers = new Map(
    Array.from(replies, ([, query, words = '']) => [query, words.split(', ')]),
  );
  return ({ query }) => [...new Set(offers.get(query))].filter((word) => word !== query);
}

function heldMegabytes(): number {
  // The second collection finishes freeing the buffers that the first found unused.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

function residentMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage.rss() / MEGABYTE;
}

const { values, positionals } = parseArgs({
  options: { aspell: { type: 'boolean' } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error('Usage: npm run bench:soundslike -- FOLDER… [--aspell]');
  process.exit(2);
}
const sets = positionals.flatMap((folder) => [...readTestSets(folder)]);
const compiled = new URL('../../../dist/bin/runtime/workers.js', import.meta.url).href;
// The thread would otherwise inherit this script's TypeScript loader.
process.execArgv = [];
const workers = ((await import(compiled)) as typeof Workers).createWorkers();

interface Answer {
  readonly words: readonly string[];
  readonly milliseconds: number;
}

async function ask(word: string, match: MatchKind): Promise<Answer> {
  const start = performance.now();
  const { matches } = await workers.lookUpSounds({ word, match });
  return { words: matches.map((found) => found.word), milliseconds: performance.now() - start };
}

async function askAll(rows: readonly Row[], match: MatchKind): Promise<Map<Row, Answer>> {
  const answers = new Map<Row, Answer>();
  for (const row of rows) answers.set(row, await ask(row.query, match));
  return answers;
}

const memoryBefore = residentMegabytes();
const first = await ask('nolij', 'closest');
const memoryAtFirst = residentMegabytes();
for (const kind of MATCH_KINDS) await ask('purple', kind);

const rates = [];
for (const [set, rows] of sets) {
  const rate = (answers: Map<Row, Answer>): string =>
    hitRates(rows, (row) => answers.get(row)?.words ?? [], PLACES[set]);
  const answers = await askAll(rows, KINDS[set] ?? 'closest');
  const times = Array.from(answers.values(), ({ milliseconds }) => milliseconds);
  rates.push({
    set,
    rows: rows.length,
    Wordz: rate(answers),
    Soundex: rate(await askAll(rows, 'soundex')),
    ...(values.aspell && { Aspell: hitRates(rows, askAspell(rows), PLACES[set]) }),
    'median ms': rounded(percentile(times, 50)),
    '99% ms': rounded(percentile(times, 99)),
  });
}
console.log('% with the word meant first / in the first five (near rhymes: in ten / in fifty)');
console.table(rates);
const memoryAtEnd = residentMegabytes();

// A thread's own memory cannot be read from outside, so the data is loaded here too.
const heldBefore = heldMegabytes();
for (const match of MATCH_KINDS) lookUpSounds(SOUND_DATA, { word: 'purple', match });
console.table({
  'the data of every kind of match, MB': rounded(heldMegabytes() - heldBefore),
  'first query, with the start of the thread, ms': rounded(first.milliseconds),
  'growth of the process after that query, MB': rounded(memoryAtFirst - memoryBefore),
  'growth after all queries, MB': rounded(memoryAtEnd - memoryBefore),
});
process.exit();
