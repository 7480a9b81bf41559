import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/postgres'],
    setupFiles: ['test/support/seed.ts'],
    // Tests share no state, and loading discord.js once per file would take most of the run.
    isolate: false,
    // Otherwise a third of the handler tests' time goes to compiling files that have not changed.
    experimental: { fsModuleCache: true },
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
