import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { MIGRATIONS } from '../../../src/storage/migrate.js';
import { connectMigrated, openSqlite } from '../../../src/storage/sqlite/connection.js';
import { scratchFolder } from '../../support/folder.js';

const PREFERENCES = {
  board: 'text',
  colors: 'high-contrast',
  hardMode: true,
  shareGuesses: false,
  language: 'es',
} as const;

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

  it('is copied before it is migrated, and a migration that fails changes nothing', async () => {
    const file = join(scratchFolder(), 'wordz.db');
    await using(file, ({ players }) => players.savePreferences('ann', PREFERENCES));
    const erase = { up: (db) => db.deleteFrom('players').execute() };
    const fail = { up: (db) => db.deleteFrom('nothing').execute() };
    await expect(
      connectMigrated(file, '', undefined, { ...MIGRATIONS, '998-erase': erase, '999-fail': fail }),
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
    [
      'cut to nothing beside its log',
      'corrupt',
      (file) => ['', '-wal'].forEach((end) => writeFileSync(file + end, end)),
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
