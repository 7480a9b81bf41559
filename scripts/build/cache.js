// Decides whether a step must run, by comparing its inputs with those of its last run.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { BuildError } from './commands.js';
import { readCurated } from './curated.js';
import { lockedPackages, readJson } from './lockfile.js';

/** @typedef {import('./inputs.js').Inputs & { name: string, output: string }} CachedStep */
/** @typedef {Record<string, string | undefined>} Fingerprints */

/** @param {string | Buffer | undefined} contents */
function hash(contents) {
  return contents === undefined ? undefined : createHash('sha256').update(contents).digest('hex');
}

/**
 * A package is known by its locked version, so that removing it after a build changes nothing.
 * The fingerprint of a curated file that cannot be read is undefined.
 * @param {CachedStep} step
 * @returns {Fingerprints}
 */
function fingerprints({ files, curated, packages }) {
  const locked = lockedPackages();
  /** @type {Fingerprints} */
  const found = {};
  for (const file of files) found[file] = hash(fs.readFileSync(file));
  for (const name of curated) found[`data/${name}`] = hash(readCurated(name));
  for (const name of packages) found[name] = locked[`node_modules/${name}`]?.version ?? '';
  return found;
}

/**
 * A file that cannot be read is taken to be as it was.
 * @param {Fingerprints} now
 * @param {string} stamp
 */
function isUnchanged(now, stamp) {
  if (!fs.existsSync(stamp)) return false;
  const before = /** @type {Fingerprints} */ (readJson(stamp));
  const inputs = Object.keys({ ...before, ...now });
  return inputs.every(
    (input) => input in now && input in before && (now[input] ?? before[input]) === before[input],
  );
}

/**
 * Calls `run` if the step's output is missing, or an input has changed since it last ran.
 * @param {CachedStep} step
 * @param {() => void} run
 */
export function updateStep(step, run) {
  const stamp = `dist/.${step.name}-inputs.json`;
  const now = fingerprints(step);
  if (fs.existsSync(step.output) && isUnchanged(now, stamp)) return;
  const hidden = Object.keys(now).find((input) => now[input] === undefined);
  if (hidden) {
    throw new BuildError(
      `The build needs ${hidden}, which is missing, and git cannot supply it. If a volume hides data/, copy Wordz's own data/ into it, or mount it elsewhere and point DATABASE_URL there.`,
    );
  }
  // A run that is cut short must not pass for the one before it, nor leave half a stamp.
  fs.rmSync(stamp, { force: true });
  run();
  fs.writeFileSync(`${stamp}.tmp`, JSON.stringify(now));
  fs.renameSync(`${stamp}.tmp`, stamp);
}
