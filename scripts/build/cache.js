// Decides whether a step must run, by comparing its inputs with those of its last run.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { BuildError } from './programs.js';
import { readCurated } from './curated.js';
import { lockedPackages, readJson } from './lockfile.js';

/** @typedef {import('./inputs.js').Inputs & { name: string, output: string }} CachedStep */
/** @typedef {Record<string, string | undefined>} Fingerprints */

/** @param {string | Buffer | undefined} contents */
function hash(contents) {
  return contents === undefined ? undefined : createHash('sha256').update(contents).digest('hex');
}

/**
 * A package's fingerprint is its locked version, so that pruning it does not cause a new build.
 * The fingerprint of a curated file that cannot be read is undefined.
 * @param {CachedStep} step
 * @returns {Fingerprints}
 */
function takeFingerprints({ files, curated, packages }) {
  const locked = lockedPackages();
  /** @type {Fingerprints} */
  const found = {};
  for (const file of files) found[file] = hash(fs.readFileSync(file));
  for (const name of curated) found[`data/${name}`] = hash(readCurated(name));
  for (const name of packages) found[name] = locked[`node_modules/${name}`]?.version ?? '';
  return found;
}

/**
 * A curated file that cannot be read counts as unchanged, since a volume may be hiding it.
 * @param {Fingerprints} now
 * @param {string} savedFile
 */
function isUnchanged(now, savedFile) {
  if (!fs.existsSync(savedFile)) return false;
  const before = /** @type {Fingerprints} */ (readJson(savedFile));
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
  const savedFile = `dist/.${step.name}-inputs.json`;
  const now = takeFingerprints(step);
  if (fs.existsSync(step.output) && isUnchanged(now, savedFile)) return;
  const hidden = Object.keys(now).find((input) => now[input] === undefined);
  if (hidden) {
    throw new BuildError(
      `The build needs ${hidden}, which is missing, and git cannot supply it. If a volume hides data/, copy Wordz's own data/ into it, or mount it elsewhere and point DATABASE_URL there.`,
    );
  }
  // If this run is cut short, the next build must find no old or half-written fingerprints.
  fs.rmSync(savedFile, { force: true });
  run();
  fs.writeFileSync(`${savedFile}.tmp`, JSON.stringify(now));
  fs.renameSync(`${savedFile}.tmp`, savedFile);
}
