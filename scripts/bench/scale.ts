// Measures guesses a second, and the bytes stored for a game, on SQLite, PostgreSQL and two replicas.
import { statSync } from 'node:fs';
import { SECOND } from '../../src/engine/time/calendar.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { connect } from '../../src/storage/sqlite/connection.js';
import { isPostgres } from '../../src/storage/url.js';
import type { LoopbackDiscord } from '../../test/support/discord/index.js';
import { freePort } from '../free-port.js';
import { startPostgres } from '../postgres-server.js';
import { rounded } from './support/figures.js';
import { type HostedBot, withBot, withDiscord } from './support/hosted-bot.js';
import { addChannels, play, SHOWS_TEXT, WORDS } from './support/load.js';

/** For each process, since each must optimise its own code. */
const WARM_UP = 5 * SECOND;
const MEASURED = 10 * SECOND;

/** The size leaves out the ids of interactions and the receipts, which are soon removed. */
async function bytesIn(database: string): Promise<number> {
  if (!isPostgres(database)) {
    connect(database).exec('delete from claims; vacuum').close();
    return statSync(database).size;
  }
  return withConnection(database, 'the benchmark', async (client) => {
    const { rows } = await client.query<{ bytes: number }>(
      "select sum(pg_total_relation_size(relid))::bigint as bytes from pg_stat_user_tables where relname not in ('claims', 'receipts')",
    );
    return rows[0]?.bytes ?? NaN;
  });
}

interface Figures {
  readonly 'guesses a second': number;
  readonly "the bots' CPU ms a guess": number;
  readonly 'bytes a game': number;
}

/** With no replicas, one process takes the guesses from the gateway. */
async function measure(
  discord: LoopbackDiscord,
  database: string,
  replicas: number,
): Promise<Figures> {
  const channels = addChannels(discord, 'text');
  const load = async (bots: readonly HostedBot[]): Promise<Record<string, number>> => {
    const cpu = (): number => bots.reduce((sum, bot) => sum + bot.cpuMilliseconds(), 0);
    const warmUp = await play(discord, channels, WARM_UP * bots.length, SHOWS_TEXT);
    const before = cpu();
    const { guesses, perSecond } = await play(discord, channels, MEASURED, SHOWS_TEXT);
    const games = (warmUp.guesses + guesses) / WORDS.length;
    return { perSecond, games, cpuEach: (cpu() - before) / guesses };
  };
  const withReplicas = async (bots: readonly HostedBot[]): ReturnType<typeof load> => {
    if (bots.length === replicas) return load(bots);
    const port = await freePort();
    discord.endpoint.urls = [...discord.endpoint.urls, `http://127.0.0.1:${port}/interactions`];
    const settings = { PORT: String(port), DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    return withBot(discord, database, (bot) => withReplicas([...bots, bot]), settings);
  };

  const {
    perSecond = NaN,
    games = NaN,
    cpuEach = NaN,
  } = await (replicas > 0 ? withReplicas([]) : withBot(discord, database, (bot) => load([bot])));
  return {
    'guesses a second': rounded(perSecond, 0),
    "the bots' CPU ms a guess": rounded(cpuEach, 2),
    'bytes a game': rounded((await bytesIn(database)) / games, 0),
  };
}

async function onPostgres(replicas: number): Promise<Figures> {
  const server = await startPostgres({ durable: true });
  return withDiscord((discord) => measure(discord, server.url, replicas)).finally(() => {
    server.remove();
  });
}

function ratio(one: Figures, other: Figures): number {
  return rounded(one['guesses a second'] / other['guesses a second'], 2);
}

const sqlite = await withDiscord((discord, file) => measure(discord, file, 0));
const [gateway, oneReplica, twoReplicas] = [
  await onPostgres(0),
  await onPostgres(1),
  await onPostgres(2),
];
console.table({
  'SQLite, gateway': sqlite,
  'PostgreSQL, gateway': gateway,
  'PostgreSQL, one HTTP replica': oneReplica,
  'PostgreSQL, two HTTP replicas': twoReplicas,
});
console.table({
  'PostgreSQL over SQLite': ratio(gateway, sqlite),
  'two replicas over one': ratio(twoReplicas, oneReplica),
  'two replicas over the gateway': ratio(twoReplicas, gateway),
});
