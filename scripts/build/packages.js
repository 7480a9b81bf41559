// Installs the packages that the bot needs, and borrows those that only the build needs.
import fs from 'node:fs';
import { BuildError, runNpm } from './commands.js';
import { DRIVER } from './driver.js';
import { areInstalled, directPackages, installedVersion, lockedPackages } from './lockfile.js';

/** The build's compiled scripts look here before they look in the clone's node_modules. */
const BORROWED = 'dist/node_modules';
const BORROWING_FOLDER = 'dist/.borrowing';

let hasBorrowed = false;

/**
 * Install scripts are skipped. One of them is this build, and for better-sqlite3 13 npm makes one
 * up that needs Python and make, and leaves the package out if that fails.
 * @param {string} options
 */
function install(options, folder = '.') {
  if (runNpm(`install --no-save --no-audit --ignore-scripts --include=optional ${options}`, folder))
    return;
  throw new BuildError('npm could not install the packages. Mend what it reports, and try again.');
}

/**
 * Which packages npm must install, if any. Development tools that are there already are kept.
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
 * An install for production lacks the compiler and the word data's sources. They are fetched, at
 * their locked versions, into a folder of their own, which lasts only as long as the build.
 * @param {string[]} names
 */
export function borrowMissingPackages(names) {
  if (hasBorrowed || areInstalled(names)) return;
  console.error('Fetching what the build needs…');
  hasBorrowed = true;
  removeBorrowedPackages();
  fs.mkdirSync(BORROWING_FOLDER, { recursive: true });
  const wanted = Object.entries(directPackages()).filter(([name]) => names.includes(name));
  const manifest = { devDependencies: Object.fromEntries(wanted) };
  fs.writeFileSync(`${BORROWING_FOLDER}/package.json`, JSON.stringify(manifest));
  for (const file of ['package-lock.json', '.npmrc'].filter((name) => fs.existsSync(name))) {
    fs.copyFileSync(file, `${BORROWING_FOLDER}/${file}`);
  }
  install('--include=dev', BORROWING_FOLDER);
  fs.renameSync(`${BORROWING_FOLDER}/node_modules`, BORROWED);
}

export function removeBorrowedPackages() {
  for (const folder of [BORROWED, BORROWING_FOLDER]) {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * The path of a file in a package that the build uses, whether that is borrowed or installed.
 * @param {string} file
 */
export function buildPackageFile(file) {
  return `${hasBorrowed ? BORROWED : 'node_modules'}/${file}`;
}
