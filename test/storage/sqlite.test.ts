import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { openSqlite } from '../../src/storage/sqlite.js';
import { scratchFolder } from '../support/folder.js';

const PREFERENCES = { board: 'text', colors: 'high-contrast', hardMode: true } as const;

async function using(file, work) {
  const store = await openSqlite(file);
  return store.transaction(work).finally(() => store.close());
}

describe('a SQLite database', () => {
  it('is created with its folder, and keeps what was committed', async () => {
    const file = join(scratchFolder(), 'new', 'wordz.db');
    await using(file, ({ players }) => players.savePreferences('ann', PREFERENCES));
    expect(await using(file, ({ players }) => players.preferences('ann'))).toEqual(PREFERENCES);
  });

  it('keeps nothing of a transaction that fails', async () => {
    const file = join(scratchFolder(), 'wordz.db');
    const failing = using(file, async ({ players }) => {
      await players.savePreferences('ann', PREFERENCES);
      throw new Error('halfway');
    });
    await expect(failing).rejects.toThrow('halfway');
    expect(await using(file, ({ players }) => players.preferences('ann'))).toBeUndefined();
  });

  it.each([
    [
      'from a newer release',
      'newer release',
      async (file) => {
        await (await openSqlite(file)).close();
        new Sqlite(file).exec("insert into migrations values ('999-future', '')").close();
      },
    ],
    [
      'of another program',
      'another',
      (file) => new Sqlite(file).exec('create table t (c)').close(),
    ],
    ['that is not one', 'not a database', (file) => writeFileSync(file, 'words '.repeat(100))],
  ])('%s is refused, untouched', async (_, cause, prepare) => {
    const file = join(scratchFolder(), 'wordz.db');
    await prepare(file);
    const before = readFileSync(file);
    await expect(openSqlite(file)).rejects.toThrow(cause);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});
