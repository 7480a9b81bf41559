// Counts the statements that an idle bot sends to PostgreSQL in a minute, by gateway and by HTTP.
import { setTimeout } from 'node:timers/promises';
import { MINUTE, SECOND } from '../../src/engine/time/calendar.js';
import type { PostgresProxy } from '../../test/support/postgres-proxy.js';
import { freePort } from '../free-port.js';
import { withBot, withDiscord } from './support/hosted-bot.js';
import { withPostgres, withProxy } from './support/postgres.js';

/** By HTTP, a bot lists its servers a minute after it first starts. The count begins after that. */
const SETTLING_TIME = MINUTE + 10 * SECOND;

function countStatements(proxy: PostgresProxy, byHttp: boolean): Promise<number> {
  return withDiscord(async (discord) => {
    discord.addGuild();
    const port = String(await freePort());
    if (byHttp) discord.endpoint.urls = [`http://127.0.0.1:${port}/interactions`];
    const settings = { PORT: port, DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    const count = async (): Promise<number> => {
      await setTimeout(SETTLING_TIME);
      const before = proxy.statements;
      await setTimeout(MINUTE);
      return proxy.statements - before;
    };
    return withBot(discord, proxy.url, count, byHttp ? settings : {});
  });
}

function measure(byHttp: boolean): Promise<number> {
  return withPostgres((server) => withProxy(server, (proxy) => countStatements(proxy, byHttp)), {
    durable: false,
  });
}

const [gateway, http] = await Promise.all([measure(false), measure(true)]);
console.table({ 'statements a minute': { gateway, http } });
