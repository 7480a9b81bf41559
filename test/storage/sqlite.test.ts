import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { MIGRATIONS } from '../../src/storage/migrate.js';
import { connectMigrated, openSqlite } from '../../src/storage/sqlite.js';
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

  it('keeps the work that shared a commit with work that failed', async () => {
    const store = await openSqlite(join(scratchFolder(), 'wordz.db'));
    const save = (userId: string) =>
      store.transaction(async ({ players }) => {
        await players.savePreferences(userId, PREFERENCES);
        if (userId === 'bob') throw new Error('halfway');
      });
    const users = ['ann', 'bob', 'cy'];
    await Promise.allSettled(users.map(save));
    const saved = await Promise.all(
      users.map((id) => store.transaction(({ players }) => players.preferences(id))),
    );
    await store.close();
    expect(saved).toEqual([PREFERENCES, undefined, PREFERENCES]);
  });

  it('is copied before it is migrated, and a migration that fails changes nothing', async () => {
    const file = join(scratchFolder(), 'wordz.db');
    await using(file, ({ players }) => players.savePreferences('ann', PREFERENCES));
    const erase = { up: (db) => db.deleteFrom('players').execute() };
    const fail = { up: (db) => db.deleteFrom('nothing').execute() };
    await expect(
      connectMigrated(file, '', { ...MIGRATIONS, '998-erase': erase, '999-fail': fail }),
    ).rejects.toThrow('nothing');
    for (const each of [file, `${file}.before-998-erase`]) {
      expect(await using(each, ({ players }) => players.preferences('ann'))).toEqual(PREFERENCES);
    }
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
