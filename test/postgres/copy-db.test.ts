import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { inSnapshot } from '../../src/storage/database.js';
import { busyServer } from '../support/busy-server.js';
import { contentsOf, postgresSchema, sqliteFile } from '../support/database.js';
import { wordz } from '../support/executable.js';
import { game } from '../support/world.js';

describe('wordz copy-db', () => {
  it('moves everything to PostgreSQL and back, and the game goes on', async () => {
    const [first, second, third] = [sqliteFile(), await postgresSchema(), sqliteFile()];
    const { world, admin, ann } = await busyServer(first);
    const words = Array.from({ length: 1200 }, (_, n) =>
      String(n + 1e4).replace(/\d/g, (digit) => 'aäbcdEfßgh'[digit]),
    );
    await admin.importList('pages', words.join('\n'), { language: 'de' });
    const before = await ann.play();

    for (const [from, to] of [
      [first, second],
      [second, third],
    ]) {
      expect(await wordz(['copy-db', from, to])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('entries: 1203 rows'),
      });
      expect(await contentsOf(to)).toEqual(await contentsOf(first));
    }
    const moved = await game({ database: second });
    moved.world.now = world.now;
    expect(await moved.world.player(ann.name).play()).toEqual(before);
  });

  it('refuses a target that holds data, and a source that is not there', async () => {
    const [from, to] = [sqliteFile(), await postgresSchema()];
    expect((await wordz(['copy-db', from, to])).stderr).toContain('no database of');
    expect((await wordz(['copy-db', to, from])).stderr).toContain('no database of');
    for (const database of [from, to]) await (await game({ database })).ann.guess('crane');
    const before = await contentsOf(to);
    expect(await wordz(['copy-db', from, to])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('already holds data'),
    });
    expect(await contentsOf(to)).toEqual(before);
  });

  it('keeps nothing of a copy that differs', async () => {
    const [from, to] = [await postgresSchema(), sqliteFile()];
    await (await game({ database: from })).ann.guess('crane');
    await inSnapshot(to, '', (db) =>
      sql`create trigger spoil after insert on moves begin update moves set word = 'x'; end`.execute(
        db,
      ),
    );
    expect((await wordz(['copy-db', from, to])).stderr).toContain('moves differs');
    expect(Object.values(await contentsOf(to)).flat()).toEqual([]);
  });
});
