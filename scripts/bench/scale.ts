// Guesses a second on SQLite, on PostgreSQL, and on two replicas, and the bytes that a game takes.
import { statSync } from 'node:fs';
import { PermissionFlagsBits } from 'discord.js';
import { SECOND } from '../../src/engine/calendar.js';
import { withConnection } from '../../src/storage/postgres.js';
import { connect } from '../../src/storage/sqlite.js';
import { isPostgres } from '../../src/storage/url.js';
import {
  asMessage,
  type Channel,
  DEFAULT_BOT_PERMISSIONS,
  type LoopbackDiscord,
} from '../../test/support/discord/index.js';
import { freePort } from '../free-port.js';
import { startPostgres } from '../postgres-server.js';
import { rounded } from './figures.js';
import { inParallel, withBot, withDiscord } from './hosted-bot.js';

const CHANNELS = 50;
const WARM_UP = 3 * SECOND;
const MEASURED = 10 * SECOND;
/** Four real words that are never answers: about as many as a game takes. */
const WORDS = ['aahed', 'abaci', 'abaft', 'abbes'];

let players = 0;

/** The games played, one by each new player, and the seconds that took. */
async function play(
  discord: LoopbackDiscord,
  channels: readonly Channel[],
  duration: number,
): Promise<[number, number]> {
  const [started, before] = [performance.now(), players];
  await inParallel(async () => {
    const player = discord.user(`player${++players}`, channels[players % CHANNELS] as Channel);
    for (const word of WORDS) {
      const { content } = asMessage(await player.command('guess', { word }));
      if (!content.includes(word.toUpperCase())) throw new Error(content);
    }
    return performance.now() - started < duration;
  });
  return [players - before, (performance.now() - started) / SECOND];
}

/** Less the ids of interactions, which are kept for only an hour. */
async function bytesIn(database: string): Promise<number> {
  if (!isPostgres(database)) {
    connect(database).exec('delete from claims; vacuum').close();
    return statSync(database).size;
  }
  return withConnection(database, 'the benchmark', async (client) => {
    const { rows } = await client.query<{ bytes: number }>(
      "select sum(pg_total_relation_size(relid))::bigint as bytes from pg_stat_user_tables where relname <> 'claims'",
    );
    return rows[0]?.bytes ?? NaN;
  });
}

async function measure(
  discord: LoopbackDiscord,
  database: string,
  replicas: number,
): Promise<object> {
  const guild = discord.addGuild();
  const channels = Array.from({ length: CHANNELS }, () => guild.addChannel());
  for (const channel of channels)
    channel.botPermissions = DEFAULT_BOT_PERMISSIONS & ~PermissionFlagsBits.AttachFiles;
  const before = players;
  const load = async (): Promise<[number, number]> => {
    await play(discord, channels, WARM_UP);
    return play(discord, channels, MEASURED);
  };
  const replicated = async (left: number): Promise<[number, number]> => {
    const port = await freePort();
    discord.endpoint.urls = [...discord.endpoint.urls, `http://127.0.0.1:${port}/interactions`];
    const settings = { PORT: String(port), DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    return withBot(discord, database, () => (left > 1 ? replicated(left - 1) : load()), settings);
  };

  const [games, seconds] = await (replicas > 0
    ? replicated(replicas)
    : withBot(discord, database, load));
  const bytes = (await bytesIn(database)) / (players - before);
  return {
    'guesses a second': rounded((games * WORDS.length) / seconds, 0),
    'bytes a game': rounded(bytes, 0),
  };
}

async function onPostgres(replicas: number): Promise<object> {
  const server = await startPostgres({ durable: true });
  return withDiscord((discord) => measure(discord, server.url, replicas)).finally(() => {
    server.remove();
  });
}

console.table({
  'SQLite, gateway': await withDiscord((discord, file) => measure(discord, file, 0)),
  'PostgreSQL, gateway': await onPostgres(0),
  'PostgreSQL, two HTTP replicas': await onPostgres(2),
});
