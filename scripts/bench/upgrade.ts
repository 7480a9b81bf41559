// Times the built bot's first start on a database from the first release. On a second copy, it kills
// the bot half-way and starts it again. Usage: upgrade.ts [--games N] [sqlite] [postgres]
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import Sqlite from 'better-sqlite3';
import { sum } from '../../src/engine/sum.js';
import { MINUTE, SECOND } from '../../src/engine/time/calendar.js';
import { examineDatabase, inSnapshot } from '../../src/storage/database.js';
import { clientDb, withConnection } from '../../src/storage/postgres/connection.js';
import { sqliteDb } from '../../src/storage/sqlite/dialect.js';
import { LoopbackDiscord } from '../../test/support/discord/index.js';
import { startPostgres } from '../postgres-server.js';
import { type Figures, rounded } from './support/figures.js';
import { fillFirstFormat, GAMES_IN_A_SERVER, readTotals } from './support/first-format.js';
import { cpuMillisecondsOf, inScratchFolder, spawnBot } from './support/hosted-bot.js';

const MEGABYTE = 2 ** 20;
const SAMPLE_INTERVAL = 200;
/** By this migration the largest indexes have been written, and nothing has been committed. */
const HALF_WAY = '012-scheduled-words';
const SETTING = 'the benchmark';

interface OldDatabases {
  /** These are two copies of one database. */
  readonly copies: readonly [string, string];
  readonly totals: string;
  readonly megabytes: number;
  /** Holds every file that the databases use. */
  readonly folder: string;
  readonly serverPid?: number;
}

/** Adds up a folder's files. With `unlinked`, it counts only those that have no name any more. */
function megabytesIn(folder: string, unlinked = false): number {
  const sizes = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    const file = statSync(path, { throwIfNoEntry: false });
    if (file && entry.isDirectory()) return megabytesIn(path);
    return file && (file.nlink === 0) === unlinked ? file.size / MEGABYTE : 0;
  });
  return sum(sizes);
}

async function timeUpgrade(discord: LoopbackDiscord, old: OldDatabases): Promise<Figures> {
  const serverCpu = (): number => (old.serverPid ? cpuMillisecondsOf(old.serverPid) : 0);
  const [started, diskBefore, cpuBefore] = [Date.now(), megabytesIn(old.folder), serverCpu()];
  const bot = spawnBot(discord, { DATABASE_URL: old.copies[0] });
  try {
    const ready = bot.ready().then(() => Date.now());
    let disk = 0;
    while (!(await Promise.race([ready, setTimeout(SAMPLE_INTERVAL)]))) {
      const temporary = megabytesIn(`/proc/${bot.pid}/fd`, true);
      disk = Math.max(disk, megabytesIn(old.folder) + temporary);
    }
    return {
      'database MB': Math.round(old.megabytes),
      seconds: rounded(((await ready) - started) / SECOND),
      'CPU seconds': rounded((bot.cpuMilliseconds() + serverCpu() - cpuBefore) / SECOND),
      "bot's peak MB": Math.round(bot.megabytes('VmHWM')),
      'peak extra disk MB': Math.round(disk - diskBefore),
      'extra disk after MB': Math.round(megabytesIn(old.folder) - diskBefore),
    };
  } finally {
    await bot.kill();
  }
}

async function killAndRestart(discord: LoopbackDiscord, url: string): Promise<void> {
  const killed = spawnBot(discord, { DATABASE_URL: url });
  await discord.until(() => killed.log().includes(HALF_WAY));
  await killed.kill();
  assert.match(await examineDatabase(url), /will be migrated/, 'The kill came too late');
  const restarted = spawnBot(discord, { DATABASE_URL: url });
  await restarted.ready().finally(restarted.kill);
}

async function measure(old: OldDatabases): Promise<Figures> {
  const discord = await LoopbackDiscord.start({ timeoutMs: 60 * MINUTE });
  try {
    const figures = await timeUpgrade(discord, old);
    await killAndRestart(discord, old.copies[1]);
    for (const copy of old.copies)
      assert.equal(await inSnapshot(copy, SETTING, readTotals), old.totals);
    return figures;
  } finally {
    await discord.close();
  }
}

function onSqlite(servers: number): Promise<Figures> {
  return inScratchFolder(async (folder) => {
    const copies = [join(folder, 'whole.db'), join(folder, 'killed.db')] as const;
    const connection = new Sqlite(copies[0]).exec(
      'pragma foreign_keys = off; pragma cache_size = -500000; begin',
    );
    await fillFirstFormat(sqliteDb(connection), servers);
    const totals = await readTotals(sqliteDb(connection));
    connection.exec('commit; pragma journal_mode = WAL').close();
    const megabytes = megabytesIn(folder);
    copyFileSync(...copies);
    return measure({ copies, totals, megabytes, folder });
  });
}

async function onPostgres(servers: number): Promise<Figures> {
  const server = await startPostgres({ durable: true });
  try {
    return await withConnection(server.url, SETTING, async (client) => {
      // Filling is several times faster without the checks of foreign keys.
      await client.query('begin; set local session_replication_role = replica');
      await fillFirstFormat(clientDb(client), servers);
      await client.query('commit');
      await client.query('vacuum analyze');
      const totals = await readTotals(clientDb(client));
      await client.query('create database killed template postgres strategy file_copy');
      const size = await client.query<{ bytes: number }>(
        "select pg_database_size('killed') as bytes",
      );
      return measure({
        copies: [server.url, server.url.replace(/postgres$/, 'killed')],
        totals,
        megabytes: (size.rows[0]?.bytes ?? NaN) / MEGABYTE,
        // The write-ahead log is left out, as the server's own settings decide its size.
        folder: join(server.folder, 'data/base'),
        serverPid: parseInt(readFileSync(join(server.folder, 'data/postmaster.pid'), 'utf8')),
      });
    });
  } finally {
    server.remove();
  }
}

const { values, positionals } = parseArgs({
  options: { games: { type: 'string', default: '1000000' } },
  allowPositionals: true,
});
const servers = Number(values.games) / GAMES_IN_A_SERVER;
const kinds = Object.entries({ sqlite: onSqlite, postgres: onPostgres }).filter(
  ([name]) => positionals.length === 0 || positionals.includes(name),
);
if (!Number.isInteger(servers) || servers < 1 || kinds.length < positionals.length) {
  throw new Error(
    `Give --games a multiple of ${GAMES_IN_A_SERVER}, and then sqlite, postgres or neither.`,
  );
}

const results: Record<string, Figures> = {};
for (const [name, run] of kinds) results[name] = await run(servers);
console.table(results);
console.log(
  'Each upgrade that was killed half-way was finished by the next start, with every row.',
);
