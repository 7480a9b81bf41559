// Times ten first guesses at once in one channel, with PostgreSQL 40 ms from the built bot.
import { setTimeout } from 'node:timers/promises';
import { PermissionFlagsBits } from 'discord.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { asMessage, type Channel, type LoopbackDiscord } from '../../test/support/discord/index.js';
import { percentile, rounded } from './support/figures.js';
import { withBot, withDiscord } from './support/hosted-bot.js';
import { withPostgres, withProxy } from './support/postgres.js';

const LATENCY = 40;
const PLAYERS = 10;
const ROUNDS = 5;

let players = 0;

async function timeGuesses(discord: LoopbackDiscord, channel: Channel): Promise<number> {
  const guess = async (): Promise<void> => {
    const player = discord.user(`player${++players}`, channel);
    const { text } = asMessage(await player.command('guess', { word: 'aahed' }));
    if (!text.includes('5 guesses left')) throw new Error(`Unexpected reply: ${text}`);
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: PLAYERS }, guess));
  return performance.now() - started;
}

async function measure(discord: LoopbackDiscord, isSetUp: boolean): Promise<object> {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const channel = discord.addGuild().addChannel();
    const admin = discord.user(`admin${players}`, channel, {
      permissions: PermissionFlagsBits.ManageGuild,
    });
    if (isSetUp) await admin.command('wordz-admin setup');
    await setTimeout(SECOND);
    times.push(await timeGuesses(discord, channel));
  }
  return {
    'median ms for all ten': rounded(percentile(times, 50), 0),
    'slowest round, ms': rounded(percentile(times, 100), 0),
  };
}

await withPostgres((server) =>
  withProxy(server, (proxy) =>
    withDiscord((discord) =>
      withBot(discord, proxy.url, async () => {
        proxy.latency = LATENCY;
        console.table({
          'no puzzle drawn yet': await measure(discord, false),
          'set up, with a scoreboard': await measure(discord, true),
        });
      }),
    ),
  ),
);
