// Installs the packages that the bot needs and, for a while, those that only the build needs.
import fs from 'node:fs';
import { BuildError, runNpm } from './programs.js';
import { DRIVER } from './driver.js';
import { areInstalled, directPackages, installedVersion, lockedPackages } from './lockfile.js';

/** The build's compiled scripts look here before they look in the clone's node_modules. */
const BUILD_PACKAGES = 'dist/node_modules';
const INSTALL_FOLDER = 'dist/.installing';

let hasBuildPackages = false;

/**
 * Install scripts are skipped for two reasons. Wordz's own would start this build again. And npm
 * would run node-gyp for better-sqlite3 13, then drop the package if Python or make is missing.
 * @param {string} options
 */
function install(options, folder = '.') {
  if (runNpm(`install --no-save --no-audit --ignore-scripts --include=optional ${options}`, folder))
    return;
  throw new BuildError('npm could not install the packages. Mend what it reports, and try again.');
}

/**
 * Says which packages npm must install, if any. Installed development tools are kept.
 * @param {boolean} needsDevTools
 * @returns {'all' | 'production' | undefined}
 */
export function packagesToInstall(needsDevTools) {
  const required = Object.entries(lockedPackages()).filter(
    ([folder, { optional, devOptional }]) => folder && !optional && !devOptional,
  );
  const withDev = needsDevTools || required.some(([at, { dev }]) => dev && installedVersion(at));
  const isCurrent = required.every(
    ([folder, { dev, version }]) => (dev && !withDev) || installedVersion(folder) === version,
  );
  if (isCurrent && areInstalled([DRIVER.name])) return undefined;
  return withDev ? 'all' : 'production';
}

/** @param {boolean} needsDevTools */
export function ensurePackages(needsDevTools) {
  const wanted = packagesToInstall(needsDevTools);
  if (!wanted) return;
  console.error('Installing packages…');
  install(wanted === 'all' ? '--include=dev' : '--omit=dev');
}

/**
 * A production install lacks TypeScript and the word data's sources. This fetches their locked
 * versions into a separate folder, which is removed when the build ends.
 * @param {string[]} names
 */
export function installBuildPackages(names) {
  if (hasBuildPackages || areInstalled(names)) return;
  console.error('Fetching what the build needs…');
  hasBuildPackages = true;
  removeBuildPackages();
  fs.mkdirSync(INSTALL_FOLDER, { recursive: true });
  const wanted = Object.entries(directPackages()).filter(([name]) => names.includes(name));
  const manifest = { devDependencies: Object.fromEntries(wanted) };
  fs.writeFileSync(`${INSTALL_FOLDER}/package.json`, JSON.stringify(manifest));
  for (const file of ['package-lock.json', '.npmrc'].filter((name) => fs.existsSync(name))) {
    fs.copyFileSync(file, `${INSTALL_FOLDER}/${file}`);
  }
  install('--include=dev', INSTALL_FOLDER);
  fs.renameSync(`${INSTALL_FOLDER}/node_modules`, BUILD_PACKAGES);
}

export function removeBuildPackages() {
  for (const folder of [BUILD_PACKAGES, INSTALL_FOLDER]) {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Returns the path of a file in a package that the build uses, wherever that is installed.
 * @param {string} file
 */
export function buildPackageFile(file) {
  return `${hasBuildPackages ? BUILD_PACKAGES : 'node_modules'}/${file}`;
}
