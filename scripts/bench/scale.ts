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
import { withBot, withDiscord } from './support/hosted-bot.js';
import { addChannels, play, SHOWS_TEXT, WORDS } from './support/load.js';

const WARM_UP = 3 * SECOND;
const MEASURED = 10 * SECOND;

/** The size leaves out the ids of interactions, which are kept for only an hour. */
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
  const channels = addChannels(discord, 'text');
  let games = 0;
  const load = async (): Promise<number> => {
    const warmUp = await play(discord, channels, WARM_UP, SHOWS_TEXT);
    const { guesses, perSecond } = await play(discord, channels, MEASURED, SHOWS_TEXT);
    games = (warmUp.guesses + guesses) / WORDS.length;
    return perSecond;
  };
  const replicated = async (left: number): Promise<number> => {
    const port = await freePort();
    discord.endpoint.urls = [...discord.endpoint.urls, `http://127.0.0.1:${port}/interactions`];
    const settings = { PORT: String(port), DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    return withBot(discord, database, () => (left > 1 ? replicated(left - 1) : load()), settings);
  };

  const perSecond = await (replicas > 0 ? replicated(replicas) : withBot(discord, database, load));
  const bytes = (await bytesIn(database)) / games;
  return {
    'guesses a second': rounded(perSecond, 0),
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
