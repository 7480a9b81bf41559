import { describe, expect, it } from 'vitest';
import { DRIVER } from '../../../scripts/build/driver.js';
import { FixableError } from '../../../src/app/core/fixable-error.js';
import Sqlite, { loadDriver } from '../../../src/storage/sqlite/driver.js';

/** A `require` for packages of these versions, which lists those whose code it has loaded. */
function installed(versions: Record<string, string>, Driver: unknown = Sqlite) {
  const loaded: string[] = [];
  const load = (path: string) => {
    const [name, file] = path.split('/');
    if (!versions[name]) throw new Error(`Cannot find module '${path}'\nRequire stack:`);
    if (file) return { version: versions[name] };
    loaded.push(name);
    return Driver;
  };
  return { load, loaded };
}

const BOTH = { 'better-sqlite3': '12.11.1', 'better-sqlite3-13': '13.2.0' };

describe('the SQLite driver', () => {
  it.each([
    [9, 'better-sqlite3'],
    [10, 'better-sqlite3-13'],
  ])('under Node-API %i is %s', (nodeApi, name) => {
    const { load, loaded } = installed(BOTH);
    loadDriver(load, nodeApi);
    expect(loaded).toEqual([name]);
  });

  it('is the one that the build installs', () => {
    const { load, loaded } = installed(BOTH);
    loadDriver(load, Number(process.versions.napi));
    expect(loaded).toEqual([DRIVER.name]);
  });

  it('is never 13 where that would crash, under either name', () => {
    const { load, loaded } = installed({ ...BOTH, 'better-sqlite3': '13.2.0' });
    expect(() => loadDriver(load, 9)).toThrow(/needs version 12.*13\.2\.0 is installed/);
    expect(loaded).toEqual([]);
  });

  class Unbuilt {
    constructor() {
      throw new Error('Could not locate the bindings file. Tried:\n → build');
    }
  }

  it.each([
    ['missing', installed({}), /Cannot find module.*npm run build/],
    ['not compiled', installed(BOTH, Unbuilt), /bindings file.*npm run build/],
  ])('that is %s gives the cause and the fix in one line', (_, { load }, message) => {
    expect(() => loadDriver(load, 9)).toThrow(FixableError);
    expect(() => loadDriver(load, 9)).toThrow(message);
  });
});
