// The bot behind PgBouncer in transaction mode, where each transaction may get another session.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../scripts/free-port.js';
import { findPostgres, startPostgres } from '../../scripts/postgres-server.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { contentsOf, sqliteFile } from '../support/database.js';
import { wordz } from '../support/executable.js';
import { seededRandom } from '../support/words.js';
import { game } from '../support/world.js';

const PGBOUNCER = [...process.env.PATH!.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find(existsSync);

async function pooledServer() {
  const server = await startPostgres({ durable: false });
  onTestFinished(() => server.remove());
  const [port, file] = [await freePort(), (name) => join(server.folder, name)];
  writeFileSync(file('users'), '"wordz" ""');
  writeFileSync(
    file('pgbouncer.ini'),
    `[databases]
postgres = host=127.0.0.1 port=${new URL(server.url).port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = ${file('users')}
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
log_connections = 0
log_disconnections = 0`,
  );
  const pooler = spawn(PGBOUNCER!, [file('pgbouncer.ini')], server.user);
  onTestFinished(() => void pooler.kill('SIGKILL'));
  let log = '';
  pooler.stderr.on('data', (text) => (log += text));
  while (!log.includes('process up')) await once(pooler.stderr, 'data');
  return { server, database: `postgres://wordz@127.0.0.1:${port}/postgres` };
}

describe.runIf(PGBOUNCER && findPostgres())('behind PgBouncer', () => {
  it('processes start together, play, restart and play on', async () => {
    const { server, database } = await pooledServer();
    let processes = 0;
    const startAndGuess = async (word: string) => {
      const { world, admin } = await game({ database });
      const seed = ++processes;
      world.app.random = seededRandom(seed);
      await world.player(`admin${seed}`, { managesServer: true }).setUp();
      const players = ['a', 'b', 'c', 'd'].map((name) => world.player(`${name}${seed}`));
      for (const reply of await Promise.all(players.map((player) => player.guess(word))))
        expect(reply.rows).toHaveLength(1);
      return admin;
    };
    await Promise.all([startAndGuess('crane'), startAndGuess('moist')]);
    const admin = await startAndGuess('those');
    expect((await admin.run('wordz leaderboard')).text).toContain('6 points');
    expect((await contentsOf(database)).moves).toHaveLength(12);

    const locks = await withConnection(server.url, '', (client) =>
      client.query("select from pg_locks where locktype = 'advisory'"),
    );
    expect(locks.rowCount).toBe(0);
  });

  it('doctor and copy-db work', async () => {
    const { database } = await pooledServer();
    const file = sqliteFile();
    await (await game({ database: file })).ann.guess('crane');
    expect(await wordz(['copy-db', file, database])).toMatchObject({ status: 0 });
    const { stdout } = await wordz(['doctor'], { env: { DATABASE_URL: database } });
    expect(stdout).toMatch(/^ok +Database: PostgreSQL .* up to date/m);
  });
});
