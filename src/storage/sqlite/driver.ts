// Loads the version of better-sqlite3 that this Node can run. Import it in place of the package.
import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { FixableError } from '../../app/core/fixable-error.js';

/** better-sqlite3 13 crashes under an older Node-API than this, which Node 22.14 first had. */
const NODE_API_FOR_13 = 10;

const REINSTALL =
  'In a clone, `npm run build` mends this. Otherwise install Wordz again, with Node 24 if you can.';

/** `load` is `require`, and `nodeApi` is the version of Node-API that this Node has. */
export function loadDriver(load: (name: string) => unknown, nodeApi: number): typeof Sqlite {
  const [name, major] =
    nodeApi >= NODE_API_FOR_13 ? ['better-sqlite3-13', 13] : ['better-sqlite3', 12];
  try {
    // Outside a clone, the plain name has the version that suited the Node which installed it.
    const { version } = load(`${name}/package.json`) as { version: string };
    if (parseInt(version) !== major) throw new Error(`Version ${version} is installed`);
    const Driver = load(name) as typeof Sqlite;
    // The native part is not loaded until a database is opened.
    new Driver(':memory:').close();
    return Driver;
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).split('\n', 1).join();
    throw new FixableError(
      `Node ${process.versions.node} needs version ${major} of better-sqlite3, which cannot be loaded (${cause}). ${REINSTALL}`,
    );
  }
}

export default loadDriver(createRequire(import.meta.url), Number(process.versions.napi));
