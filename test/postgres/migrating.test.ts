import { sql } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { MIGRATIONS } from '../../src/storage/migrate.js';
import { postgresSchema, storeAt } from '../support/database.js';

function replaceLastMigration(up) {
  const spy = vi.spyOn(Object.values(MIGRATIONS).at(-1)!, 'up').mockImplementation(up);
  onTestFinished(() => spy.mockRestore());
}

it("the server's time limits do not cut a migration short", async () => {
  const url = new URL(await postgresSchema());
  const limits = '-c statement_timeout=1min -c lock_timeout=1min';
  url.searchParams.set('options', `${url.searchParams.get('options')} ${limits}`);
  const seen = [];
  replaceLastMigration(async (db) => {
    for (const show of [sql`show statement_timeout`, sql`show lock_timeout`])
      seen.push(...(await show.execute(db)).rows);
  });
  await storeAt(url.href);
  expect(seen).toEqual([{ statement_timeout: '0' }, { lock_timeout: '0' }]);
});

it('a migration that fails names its cause', async () => {
  replaceLastMigration((db) => sql`do 'begin raise disk_full; end'`.execute(db));
  await expect(storeAt(await postgresSchema())).rejects.toThrow('Its disk is full');
});

it('looks at no other schema, whose tables could be dropped while it does', async () => {
  await storeAt(await postgresSchema());
  const seen = [];
  replaceLastMigration(async (db) => seen.push(...(await db.introspection.getTables())));
  const url = await postgresSchema();
  await storeAt(url);
  const own = /search_path%3D(\w+)/.exec(url)[1];
  expect(new Set(seen.map(({ schema }) => schema))).toEqual(new Set([own]));
});
