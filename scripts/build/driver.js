// Makes sure that the SQLite driver loads. It may be unbuilt, or built for another version of Node.
import { spawnSync } from 'node:child_process';
import { BuildError, runNpm } from './programs.js';

const VERSION_12 = {
  name: 'better-sqlite3',
  compile: () => runNpm('rebuild better-sqlite3 --foreground-scripts --ignore-scripts=false'),
  alternative: 'use Node 24, where nothing is compiled',
};

const VERSION_13 = {
  name: 'better-sqlite3-13',
  compile: () => runNpm('run build-release', 'node_modules/better-sqlite3-13'),
  alternative:
    'use a system that it has a binary for: x64 or arm64, and on Linux glibc 2.34 or musl',
};

/** The bot makes the same choice, in src/storage/sqlite/driver.ts. */
export const DRIVER = Number(process.versions.napi) >= 10 ? VERSION_13 : VERSION_12;

/** The test runs in another process, because a driver that was built for another Node can crash. */
function driverLoads() {
  const test = `new (require('${DRIVER.name}'))(':memory:').close()`;
  return spawnSync(process.execPath, ['--eval', test], { stdio: 'ignore' }).status === 0;
}

export function ensureDriver() {
  if (driverLoads()) return;
  console.error('Building the SQLite driver (this can take a few minutes)…');
  DRIVER.compile();
  if (driverLoads()) return;
  throw new BuildError(
    `The SQLite driver, better-sqlite3, could not be built for Node ${process.versions.node}. Install Python, make and a C++ compiler, or ${DRIVER.alternative}. Then try again.`,
  );
}
