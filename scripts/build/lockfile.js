// Compares what is installed with package-lock.json.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {Record<string, string>} Ranges */
/**
 * @typedef {object} Package
 * @property {string} [version]
 * @property {boolean} [dev] Only development needs it.
 * @property {boolean} [optional] npm may leave it out.
 * @property {boolean} [devOptional] npm may leave it out unless it installs for development.
 * @property {Ranges} [dependencies]
 * @property {Ranges} [devDependencies]
 */

/**
 * @param {string} file
 * @returns {unknown}
 */
export function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** Returns the locked packages by folder, such as `node_modules/zod`. Wordz's own key is ''. */
export function lockedPackages() {
  const lock = /** @type {{ packages: Record<string, Package> }} */ (readJson('package-lock.json'));
  return lock.packages;
}

/** Returns the packages that Wordz's own code may import, with their version ranges. */
export function directPackages() {
  const { dependencies, devDependencies } = lockedPackages()[''] ?? {};
  return { ...dependencies, ...devDependencies };
}

/** @param {string} folder */
export function installedVersion(folder) {
  const file = path.join(folder, 'package.json');
  return existsSync(file) ? /** @type {Package} */ (readJson(file)).version : undefined;
}

/**
 * True if each package is installed at its locked version.
 * @param {string[]} names
 */
export function areInstalled(names) {
  const locked = lockedPackages();
  return names
    .map((name) => `node_modules/${name}`)
    .every((folder) => installedVersion(folder) === locked[folder]?.version);
}
