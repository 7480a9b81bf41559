// Measures guesses a second, and the bytes stored for a game, on SQLite, PostgreSQL and two replicas.
import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { sum } from '../../src/engine/sum.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { connect } from '../../src/storage/sqlite/connection.js';
import { isPostgres } from '../../src/storage/url.js';
import type { LoopbackDiscord } from '../../test/support/discord/index.js';
import { freePort } from '../free-port.js';
import { type Figures, median, rounded } from './support/figures.js';
import { type HostedBot, withBot, withDiscord } from './support/hosted-bot.js';
import { addChannels, play, SHOWS_TEXT, WORDS } from './support/load.js';
import { withPostgres } from './support/postgres.js';

/** For each process, since each must optimise its own code. */
const WARM_UP = 5 * SECOND;
const MEASURED = 10 * SECOND;
const ROUNDS = 5;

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

/** Where the machine's time has gone so far, in milliseconds. "Other" is mostly PostgreSQL. */
function timeSpent(bots: readonly HostedBot[]): Figures {
  const cores = cpus().map(({ times }) => times);
  const { user, system } = process.cpuUsage();
  const loopback = (user + system) / 1000;
  const inBots = sum(bots.map((bot) => bot.cpuMilliseconds()));
  const busy = sum(cores.map(({ user, nice, sys, irq }) => user + nice + sys + irq));
  return {
    "the bots' CPU": inBots,
    "the loopback's CPU": loopback,
    'other CPU': busy - inBots - loopback,
    'not in use': cores.length * performance.now() - busy,
  };
}

/** With no replicas, one process takes the guesses from the gateway. */
async function measure(
  discord: LoopbackDiscord,
  database: string,
  replicas: number,
): Promise<Figures> {
  const channels = addChannels(discord, 'text');
  let games = 0;
  const load = async (bots: readonly HostedBot[]): Promise<Figures> => {
    const warmUp = await play(discord, channels, WARM_UP * bots.length, SHOWS_TEXT);
    const before = timeSpent(bots);
    const { guesses, perSecond } = await play(discord, channels, MEASURED, SHOWS_TEXT);
    games = (warmUp.guesses + guesses) / WORDS.length;
    const costs = Object.entries(timeSpent(bots)).map(
      ([use, ms]) => [use, rounded((ms - (before[use] ?? NaN)) / guesses, 2)] as const,
    );
    return { 'guesses a second': rounded(perSecond, 0), ...Object.fromEntries(costs) };
  };
  const withReplicas = async (bots: readonly HostedBot[]): ReturnType<typeof load> => {
    if (bots.length === replicas) return load(bots);
    const port = await freePort();
    discord.endpoint.urls = [...discord.endpoint.urls, `http://127.0.0.1:${port}/interactions`];
    const settings = { PORT: String(port), DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    return withBot(discord, database, (bot) => withReplicas([...bots, bot]), settings);
  };

  const figures = await (replicas > 0
    ? withReplicas([])
    : withBot(discord, database, (bot) => load([bot])));
  return { ...figures, 'bytes a game': rounded((await bytesIn(database)) / games, 0) };
}

function onPostgres(replicas: number): Promise<Figures> {
  return withPostgres(({ url }) => withDiscord((discord) => measure(discord, url, replicas)));
}

/** The set-ups take turns, so that a slow spell of the machine falls on all of them. */
const rounds: Record<'sqlite' | 'gateway' | 'oneReplica' | 'twoReplicas', Figures>[] = [];
while (rounds.length < ROUNDS) {
  rounds.push({
    sqlite: await withDiscord((discord, file) => measure(discord, file, 0)),
    gateway: await onPostgres(0),
    oneReplica: await onPostgres(1),
    twoReplicas: await onPostgres(2),
  });
}

type SetUp = keyof (typeof rounds)[number];

function medians(setUp: SetUp): Figures {
  const runs = rounds.map((round) => round[setUp]);
  return Object.fromEntries(Object.keys(runs[0] ?? {}).map((name) => [name, median(runs, name)]));
}

function ratio(one: SetUp, other: SetUp): number {
  const rate = (setUp: SetUp): number => medians(setUp)['guesses a second'] ?? NaN;
  return rounded(rate(one) / rate(other), 2);
}

console.log(`Medians of ${ROUNDS} rounds. Times are milliseconds of one core for each guess.`);
console.table({
  'SQLite, gateway': medians('sqlite'),
  'PostgreSQL, gateway': medians('gateway'),
  'PostgreSQL, one HTTP replica': medians('oneReplica'),
  'PostgreSQL, two HTTP replicas': medians('twoReplicas'),
});
console.table({
  'PostgreSQL over SQLite': ratio('gateway', 'sqlite'),
  'two replicas over one': ratio('twoReplicas', 'oneReplica'),
});
