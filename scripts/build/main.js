import path from 'node:path';
import { updateStep } from './cache.js';
import { BuildError } from './programs.js';
import { ensureDriver } from './driver.js';
import { installBuildPackages, ensurePackages, removeBuildPackages } from './packages.js';
import { buildSteps } from './steps.js';

process.chdir(path.join(import.meta.dirname, '..', '..'));

try {
  ensurePackages(process.argv.includes('--dev'));
  ensureDriver();
  const steps = buildSteps();
  const packages = steps.flatMap((step) => step.packages);
  for (const step of steps) {
    updateStep(step, () => {
      installBuildPackages(packages);
      console.error(`${step.label}…`);
      step.run();
    });
  }
} catch (error) {
  console.error(error instanceof BuildError ? error.message : error);
  process.exitCode = 1;
} finally {
  removeBuildPackages();
}
