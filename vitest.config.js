import { availableParallelism } from 'node:os';
import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';
import { directImports } from './test/support/direct-imports.js';

export default defineConfig({
  plugins: [directImports],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/postgres'],
    // A test that imports the package gets the version that the bot uses on this Node.
    alias: {
      'better-sqlite3': fileURLToPath(new URL('src/storage/sqlite/driver.ts', import.meta.url)),
    },
    setupFiles: ['test/support/seed.ts'],
    // Tests share no state, and loading discord.js once per file would take most of the run.
    isolate: false,
    // The extra worker uses the time that other tests spend waiting for a timer or a process.
    maxWorkers: availableParallelism() + 1,
    // Otherwise a third of the handler tests' time goes to compiling files that have not changed.
    experimental: { fsModuleCache: true },
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
