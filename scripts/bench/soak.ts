// Puts the built bot under load, to check that kills and database crashes lose nothing, and that its
// memory does not grow. Name some of the parts at the end of this file to run only those.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { SECOND } from '../../src/engine/time/calendar.js';
import { checkIntegrity } from '../../src/storage/sqlite/file.js';
import type { Channel, LoopbackDiscord } from '../../test/support/discord/index.js';
import type { PostgresServer } from '../postgres-server.js';
import { percentile, rounded } from './support/figures.js';
import { inParallel, withBot, withDiscord } from './support/hosted-bot.js';
import { withPostgres } from './support/postgres.js';
import { addChannel, check, MISSES, SoakDay } from './support/soak-day.js';

const SQLITE_KILLS = 50;
const POSTGRES_KILLS = 200;
const CRASHES = 50;
const LONGEST_WAIT_FOR_POSTS = 120 * SECOND;
const CHANNELS = 400;
const INTERACTIONS = 200_000;
const ALLOWED_GROWTH = 1.1;

async function waitForPosts(day: SoakDay): Promise<void> {
  const deadline = Date.now() + LONGEST_WAIT_FOR_POSTS;
  while (Date.now() < deadline && (await day.countUnsentPosts()) > 0) await setTimeout(SECOND);
}

async function testKills(discord: LoopbackDiscord, database: string, kills: number): Promise<void> {
  const day = new SoakDay(discord, database);
  for (let kill = 0; kill < kills; kill++) {
    const adding = day.addChannels();
    const alive = new AbortController();
    await withBot(discord, database, async () => {
      await adding;
      // The replies that a kill cuts off never come, so nothing waits for these players.
      void day.play(alive.signal);
      await day.waitForRandomMoment();
      alive.abort();
    });
  }
  await withBot(discord, database, () => waitForPosts(day));
  await day.checkAll();
}

async function testSqliteKills(discord: LoopbackDiscord, database: string): Promise<void> {
  await testKills(discord, database, SQLITE_KILLS);
  checkIntegrity(database);
  check(true, "SQLite's integrity check passed");
}

/** One bot lives through all of the crashes, and its players never pause. */
async function testCrashes(discord: LoopbackDiscord, server: PostgresServer): Promise<void> {
  const day = new SoakDay(discord, server.url);
  await day.addChannels();
  await withBot(discord, server.url, async () => {
    const playing = new AbortController();
    const players = day.play(playing.signal);
    for (let crash = 0; crash < CRASHES; crash++) {
      await day.addChannels();
      await day.waitForRandomMoment();
      await server.crashAndRestart();
    }
    playing.abort();
    await players;
    await waitForPosts(day);
  });
  await day.checkAll();
}

function onPostgres(
  work: (discord: LoopbackDiscord, server: PostgresServer) => Promise<void>,
): Promise<void> {
  return withPostgres((server) => withDiscord((discord) => work(discord, server)));
}

async function testMemory(discord: LoopbackDiscord, database: string): Promise<void> {
  const guild = discord.addGuild();
  const channels = Array.from({ length: CHANNELS }, (_, index) => addChannel(guild, index));
  const visit = [
    ...MISSES.map((word) => ['guess', { word }] as const),
    ...['wordz stats', 'wordz leaderboard', 'wordz privacy', 'wordz practice'].map(
      (name) => [name, {}] as const,
    ),
  ];
  const file = `${database}.memory`;
  const reporter = new URL('support/report-memory.js', import.meta.url).href;
  const settings = { MEMORY_FILE: file, NODE_OPTIONS: `--expose-gc --import ${reporter}` };
  let [sent, players] = [0, 0];
  const play = async (): Promise<boolean> => {
    const player = discord.user(`player${++players}`, channels[players % CHANNELS] as Channel);
    for (const [name, options] of visit) await player.command(name, options);
    return (sent += visit.length) < INTERACTIONS;
  };
  await withBot(discord, database, () => inParallel(play), settings);

  // The first quarter is left for warming up. Peaks are compared: V8 hands its spare pages back at odd
  // moments, which makes the resident size dip by up to a quarter.
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const quarter = Math.floor(lines.length / 4);
  for (const [column, figure] of ['heap', 'resident'].entries()) {
    const samples = lines.map((line) => Number(line.split(' ')[column]));
    const [early = NaN, late = NaN] = [
      samples.slice(quarter, 2 * quarter),
      samples.slice(-quarter),
    ].map((part) => rounded(percentile(part, 100)));
    check(
      late <= early * ALLOWED_GROWTH,
      `${sent} interactions, peak ${figure}: ${early} MB in the second quarter, ${late} MB in the last`,
    );
  }
}

const PARTS = [
  {
    name: 'sqlite',
    title: `${SQLITE_KILLS} kills of the bot, on SQLite`,
    run: () => withDiscord(testSqliteKills),
  },
  {
    name: 'kills',
    title: `${POSTGRES_KILLS} kills of the bot, on PostgreSQL`,
    run: () => onPostgres((discord, { url }) => testKills(discord, url, POSTGRES_KILLS)),
  },
  {
    name: 'crashes',
    title: `${CRASHES} crashes of PostgreSQL`,
    run: () => onPostgres(testCrashes),
  },
  { name: 'memory', title: 'Memory', run: () => withDiscord(testMemory) },
];

const [names, asked] = [PARTS.map(({ name }) => name), process.argv.slice(2)];
if (asked.some((name) => !names.includes(name))) throw new Error(`Choose from ${names.join(', ')}`);
for (const { name, title, run } of PARTS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(title);
  const started = performance.now();
  await run();
  console.log(`       took ${rounded((performance.now() - started) / SECOND, 0)} s`);
}
