import { relative } from 'node:path';
import process from 'node:process';
import { BaseSequencer } from 'vitest/node';
import base from '../../vitest.config.js';
import { reusedThread } from './reused-thread.js';

/** A run ends at its first failure. The file that killed the last mutant is the likeliest to fail. */
class LikeliestFirst extends BaseSequencer {
  async sort(files) {
    const cost = ({ project, moduleId }) => {
      const key = `${project.name}:${relative(this.ctx.config.root, moduleId)}`;
      const last = this.ctx.cache.getFileTestResults(key);
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return files.toSorted((a, b) => cost(a) - cost(b));
  }
}

// Most mutants start a fresh thread, so loading packages would be most of a run.
export default {
  ...base,
  // Mutants of the use cases can share a thread, as their state is in an `App` that each test makes.
  plugins: [...base.plugins, process.env.MUTATION_PART === 'app' && reusedThread],
  cacheDir: `coverage/packages-${process.env.STRYKER_MUTATOR_WORKER}`,
  test: {
    ...base.test,
    include: [process.env.MUTATION_TESTS],
    // The model-based test reaches nearly every line, so it would run for every mutant.
    exclude: ['test/commands/together'],
    setupFiles: [...base.test.setupFiles, 'test/mutation/count-clean-up.js'],
    // Some mutants make a test wait for ever, and the usual limit would spend minutes on each.
    testTimeout: 30_000,
    experimental: {},
    sequence: { sequencer: LikeliestFirst },
    deps: {
      optimizer: {
        ssr: { enabled: true, include: ['kysely', 'zod', 'fast-check'] },
      },
    },
  },
};
