import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findPostgres, startPostgres } from '../../scripts/postgres-server.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { contentsOf, postgresSchema, storeAt } from '../support/database.js';
import { wordz } from '../support/executable.js';
import { game } from '../support/world.js';

/** A way to the server that drops once, just before or after it passes on a certain statement. */
async function unreliable(database: string) {
  const url = new URL(database);
  const server = { host: url.hostname, port: Number(url.port || 5432) };
  const plan: { at?: string; delivered?: boolean } = {};
  const proxy = createServer((near) => {
    const far = connect(server).on('error', () => near.destroy());
    far.pipe(near).on('error', () => far.destroy());
    near.on('data', (data) => {
      if (!plan.at || !data.includes(plan.at)) return far.write(data);
      plan.at = undefined;
      near.destroy();
      far.end(plan.delivered ? data : '');
    });
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  url.host = `127.0.0.1:${proxy.address().port}`;
  return { url: url.href, plan };
}

describe('PostgreSQL', () => {
  it.each([
    ['insert into "moves"', false],
    ['commit', false],
    ['commit', true],
  ])(
    'dropping the connection at %s (delivered: %s) costs no guess and doubles none',
    async (at, delivered) => {
      const { url, plan } = await unreliable(await postgresSchema());
      const { ann } = await game({ database: url });
      Object.assign(plan, { at, delivered });
      expect((await ann.guess('crane')).rows).toHaveLength(1);
      expect([plan.at, (await ann.play()).rows.length]).toEqual([undefined, 1]);
    },
  );

  // A server that was given to the tests is not theirs to restart.
  it.runIf(findPostgres())(
    'crashing and coming back is survived, by a guess sent meanwhile too',
    async () => {
      const server = await startPostgres({ durable: false });
      onTestFinished(() => server.remove());
      const { ann } = await game({ database: server.url });
      await ann.guess('crane');
      server.crash();
      const meanwhile = ann.guess('moist');
      setTimeout(() => server.start(), 500);
      expect((await meanwhile).rows).toHaveLength(2);
    },
  );

  it('goes on through conflicts while a dump holds its locks', async () => {
    const database = await postgresSchema();
    const store = await storeAt(database);
    await withConnection(database, '', async (dump) => {
      await dump.query('begin; lock table "migrationLock", memos in access share mode');
      const append = () =>
        store.transaction(async ({ memos }) =>
          memos.write('all', `${(await memos.read('all')) ?? ''}x`),
        );
      await Promise.all(Array.from({ length: 60 }, append));
    });
    expect(await store.transaction(({ memos }) => memos.read('all'))).toHaveLength(60);
  });

  it('is migrated once by processes that start together', async () => {
    const database = await postgresSchema();
    await Promise.all([1, 2, 3, 4].map(() => storeAt(database)));
    expect((await contentsOf(database)).puzzles).toEqual([]);
  });

  it('is checked by doctor, left to pg_dump by backup, and has its password kept quiet', async () => {
    const good = await wordz(['doctor'], { env: { DATABASE_URL: await postgresSchema() } });
    expect(good.stdout).toMatch(/^ok +Database: PostgreSQL/m);

    const DATABASE_URL = 'postgres://me:secret@127.0.0.1:1/wordz?password=secret';
    for (const [args, advice] of [
      [['doctor'], 'Check that it is running'],
      [['start'], 'Check that it is running'],
      [['copy-db', DATABASE_URL, 'copy.db'], 'FROM'],
      [['backup', 'copy.db'], 'pg_dump'],
    ]) {
      const { status, stdout, stderr } = await wordz(args, {
        env: { DATABASE_URL, DISCORD_TOKEN: 'token' },
      });
      expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(advice)]);
      expect(stdout + stderr).not.toMatch(/secret|\n +at /);
    }
  });
});
