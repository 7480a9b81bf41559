// Runs mutation tests. Each part of the code is tried against its own tests, to keep a run short.
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { MINUTE } from '../src/engine/time/calendar.js';

interface Part {
  readonly folder: string;
  readonly tests: string;
  /** The percentage of its mutants that the tests must kill. */
  readonly target: number;
}

const PARTS: Readonly<Record<string, Part>> = {
  engine: { folder: 'src/engine', tests: 'test/engine/**/*.test.ts', target: 90 },
  solver: { folder: 'src/solver', tests: 'test/solver/**/*.test.ts', target: 90 },
  sound: { folder: 'src/sound', tests: 'test/sound/**/*.test.ts', target: 90 },
  app: { folder: 'src/app', tests: 'test/{app,commands}/**/*.test.ts', target: 80 },
};

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { mutate: { type: 'string', multiple: true }, concurrency: { type: 'string' } },
});

for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}". Give ${Object.keys(PARTS).join(', ')}.`);
  // The vitest config reads this. With Stryker's own `testFiles` option, a mutant of top-level code
  // would be switched on only after that code had run.
  process.env.MUTATION_TESTS = part.tests;
  await new Stryker({
    testRunner: 'vitest',
    vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
    // A time-out counts as a kill, so a busy machine must not cause one.
    timeoutMS: MINUTE,
    mutate: values.mutate ?? [`${part.folder}/**/*.ts`],
    ...(values.concurrency && { concurrency: Number(values.concurrency) }),
    ignorePatterns: ['/coverage', '/docs', '.env', '*.db*'],
    disableTypeChecks: false,
    tempDirName: `coverage/sandbox-${name}`,
    // A later run tries only the mutants whose code or tests have changed.
    incremental: true,
    incrementalFile: `coverage/mutation/${name}.json`,
    reporters: ['progress', 'clear-text', 'html'],
    clearTextReporter: { reportTests: false, reportMutants: false },
    htmlReporter: { fileName: `coverage/mutation/${name}.html` },
    thresholds: { high: part.target, low: part.target, break: part.target },
  }).runMutationTest();
}
