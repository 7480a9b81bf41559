import { Socket } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findPostgres, startPostgres } from '../../scripts/postgres-server.js';
import { StoreUnavailable } from '../../src/app/core/store.js';
import { MINUTE } from '../../src/engine/time/calendar.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { openPostgres } from '../../src/storage/postgres/store.js';
import { contentsOf, postgresSchema, storeAt } from '../support/database.js';
import { wordz } from '../support/executable.js';
import { type Intercept, PostgresProxy } from '../support/postgres-proxy.js';
import { game } from '../support/world.js';

async function proxyTo(database: string) {
  const proxy = await PostgresProxy.start(database);
  onTestFinished(() => proxy.close());
  return proxy;
}

/** Takes the next message that has this text. */
function interceptOnce(
  proxy: PostgresProxy,
  text: string,
  act: (...args: Parameters<Intercept>) => void,
) {
  proxy.intercept = (data, link) => {
    if (!data.includes(text)) return undefined;
    proxy.intercept = undefined;
    act(data, link);
    return 'taken';
  };
}

/** A guess is a short transaction, and a change of preferences is an ordinary one. */
const ACTIONS = {
  'a guess': {
    act: async (ann) => expect((await ann.guess('crane')).rows).toHaveLength(1),
    table: 'moves',
  },
  'a change of preferences': {
    act: async (ann) =>
      expect((await ann.run('wordz preferences', { hard_mode: true })).text).toContain('on'),
    table: 'players',
  },
};

describe.each(Object.entries(ACTIONS))('%s is stored once, and answered', (_, { act, table }) => {
  it.each([
    ['before it is sent', 'begin', 'never'],
    ['before its commit', 'commit\0', 'never'],
    ['after its commit', 'commit\0', 'at once'],
    ['while its commit is held up', 'commit\0', 'afterwards'],
  ])('if the connection drops %s', async (_, text, delivered) => {
    const database = await postgresSchema();
    const proxy = await proxyTo(database);
    const { ann } = await game({ database: proxy.url });
    let deliverLate = async () => {};
    interceptOnce(proxy, text, (data, { server, cut }) => {
      cut();
      if (delivered !== 'afterwards') server.end(delivered === 'at once' ? data : '');
      // An ordinary transaction holds locks until the server learns that its client has gone.
      else if (table === 'players') setTimeout(() => server.end(data), 300);
      else deliverLate = () => new Promise((closed) => server.end(data).on('close', closed));
    });
    await act(ann);
    await deliverLate();
    expect([proxy.intercept, (await contentsOf(database))[table].length]).toEqual([undefined, 1]);
  });

  // The server gives the ids of transactions that a crash has lost to other transactions.
  it.runIf(findPostgres())(
    'if the server crashes just before its commit, and others play on',
    async () => {
      const server = await startPostgres({ durable: false });
      onTestFinished(() => server.remove());
      const proxy = await proxyTo(server.url);
      const { ann } = await game({ database: proxy.url });
      await ann.play();
      const others = await storeAt(server.url);
      interceptOnce(proxy, 'commit\0', () => {
        server.crash();
        server.start();
        // The bot's way to the server opens only once the others have used some ids.
        const held = [];
        proxy.intercept = (data, link) => (held.push(() => link.server.write(data)), 'taken');
        void (async () => {
          for (let n = 0; n < 20; n++)
            await others.transaction(({ memos }) => memos.write('n', `${n}`));
          proxy.intercept = undefined;
          for (const send of held) send();
        })();
      });
      await act(ann);
      expect((await contentsOf(server.url))[table]).toHaveLength(1);
    },
  );
});

describe('PostgreSQL', () => {
  it.each([undefined, {}])(
    'falling silent fails a transaction after one wait (%j)',
    async (short) => {
      const proxy = await proxyTo(await postgresSchema());
      const store = await openPostgres(proxy.url, 'DATABASE_URL', { timeout: 1000 });
      const read = () => store.transaction(({ memos }) => memos.read('a'), short);
      await read();
      let unanswered = 0;
      proxy.intercept = () => (unanswered++, 'taken');
      await expect(read()).rejects.toThrow(StoreUnavailable);
      expect(unanswered).toBe(1);
      await store.close();
    },
  );

  it.each([undefined, {}])('turning read-only is reported as such (%j)', async (short) => {
    const url = new URL(await postgresSchema());
    await storeAt(url.href);
    const options = url.searchParams.get('options');
    url.searchParams.set('options', `${options} -c default_transaction_read_only=on`);
    const store = await openPostgres(url.href, 'DATABASE_URL', { timeout: 500 });
    onTestFinished(() => store.close());
    const write = store.transaction(({ memos }) => memos.write('a', 'b'), short);
    await expect(write).rejects.toThrow(StoreUnavailable);
    await expect(write).rejects.toThrow('It is read-only');
  });

  it('retries a conflict even if a read that it aborted is the first to be noticed', async () => {
    const database = await postgresSchema();
    const [store, other] = [await storeAt(database), await storeAt(database)];
    await store.transaction(({ memos }) => memos.write('a', 'old'));
    let runs = 0;
    await store.transaction(async ({ memos }) => {
      await memos.read('a');
      if (++runs === 1) await other.transaction((tx) => tx.memos.write('a', 'theirs'));
      const [write, read] = [memos.write('a', 'ours'), memos.read('b')];
      await Promise.allSettled([write, read]);
      await Promise.all([read, write]);
    });
    expect([runs, await store.transaction(({ memos }) => memos.read('a'))]).toEqual([2, 'ours']);
  });

  it('takes no more queries from work that has failed', async () => {
    const store = await storeAt(await postgresSchema());
    let writeLate = async () => {};
    const failed = store.transaction(({ memos }) => {
      writeLate = () => memos.write('a', 'late');
      return Promise.reject(new Error('The work failed'));
    });
    await expect(failed).rejects.toThrow('The work failed');
    await expect(writeLate()).rejects.toThrow('has ended');
    expect(await store.transaction(({ memos }) => memos.read('a'))).toBeUndefined();
  });

  // Some clouds' routers silently drop a connection that has been idle for four minutes.
  it('has its idle connections probed often enough for routers to keep them', async () => {
    const store = await storeAt(await postgresSchema());
    const setKeepAlive = vi.spyOn(Socket.prototype, 'setKeepAlive');
    onTestFinished(() => setKeepAlive.mockRestore());
    await store.transaction(({ memos }) => memos.read('a'));
    expect(setKeepAlive.mock.calls).toEqual([[true, MINUTE]]);
  });

  it('keeps the receipts of recent commits only', async () => {
    const database = await postgresSchema();
    const store = await storeAt(database);
    const query = (sql: string) => withConnection(database, '', (client) => client.query(sql));
    await query("insert into receipts values ('000000001old', true)");
    await store.transaction(({ memos }) => memos.write('a', 'b'));
    await store.scrub();
    expect((await query('select id from receipts')).rows).toEqual([
      { id: expect.not.stringContaining('old') },
    ]);
  });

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
