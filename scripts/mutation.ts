// Runs mutation tests. Each part of the code is tried against its own tests, to keep a run short.
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { MINUTE } from '../src/engine/time/calendar.js';

interface Part {
  readonly code: string;
  readonly tests: string;
}

/** The percentage of each part's mutants that its tests must kill. */
const TARGET = 90;

const PARTS: Readonly<Record<string, Part>> = {
  engine: { code: 'src/engine/**/*.ts', tests: 'test/engine/**/*.test.ts' },
  solver: { code: 'src/solver/**/*.ts', tests: 'test/solver/**/*.test.ts' },
  sound: { code: 'src/sound/**/*.ts', tests: 'test/sound/**/*.test.ts' },
  app: {
    code: 'src/app/**/*.ts',
    tests: 'test/{app,commands,discord/posts,discord/roles}/**/*.test.ts',
  },
  // This is the storage code that exports and erases a player, a chat or a server.
  privacy: {
    code: 'src/storage/repositories/{players/{privacy,deletion-locks},channels/{guilds,chats}}.ts',
    tests: 'test/{app,commands}/**/*.test.ts',
  },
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
  process.env.MUTATION_PART = name;
  await new Stryker({
    testRunner: 'vitest',
    vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
    // A time-out counts as a kill, so a busy machine must not cause one.
    timeoutMS: MINUTE,
    mutate: values.mutate ?? [part.code],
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
    thresholds: { high: TARGET, low: TARGET, break: TARGET },
  }).runMutationTest();
}
