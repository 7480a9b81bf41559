import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { REST } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { MAX_AGE, MAX_BODY_BYTES } from '../../../src/discord/connection/endpoint.js';
import { InferredMembership } from '../../../src/discord/connection/inferred-membership.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { asMessage } from '../../support/discord/index.js';
import { liveBot } from '../../support/live-bot.js';

const PING = '{ "type": 1 }';

async function httpBot() {
  const live = await liveBot({ http: true });
  const { endpoint } = live.discord;
  const post = (body, headers = endpoint.sign(body)) =>
    fetch(endpoint.urls[0], { method: 'POST', body, headers, duplex: 'half' });
  const leftAt = async (id) =>
    (await live.app.store.transaction(({ guilds }) => guilds.find(id)))?.leftAt;
  return { ...live, endpoint, post, leftAt };
}

describe('POST /interactions', () => {
  it('answers the ping', async () => {
    const response = await (await httpBot()).post(PING);
    expect([response.status, response.headers.get('content-type'), await response.json()]).toEqual([
      200,
      'application/json',
      { type: 1 },
    ]);
  });

  it('answers 401 to whatever is not freshly signed, before parsing it', async () => {
    const { post, endpoint, app } = await httpBot();
    const good = endpoint.sign(PING);
    const statuses = await Promise.all([
      post(PING, {}),
      post('{"type":1}', good),
      post('not JSON', good),
      post(PING, { ...good, 'x-signature-ed25519': 'zz' }),
      post(PING, {
        ...good,
        'x-signature-timestamp': String(Number(good['x-signature-timestamp']) + 1),
      }),
      post(PING, endpoint.sign(PING, app.clock() - MAX_AGE - 2000)),
      post('not JSON'),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401, 401, 400]);
  });

  it('refuses a body that is too large, whether or not it says so, or too slow', async () => {
    const { endpoint } = await httpBot();
    const answerTo = async (rest: string) => {
      const socket = connect(Number(new URL(endpoint.urls[0]).port), '127.0.0.1');
      await once(socket, 'connect');
      socket.write(`POST /interactions HTTP/1.1\r\nhost: bot\r\n${rest}`);
      return (await text(socket)).slice(9, 12);
    };
    const size = MAX_BODY_BYTES + 1;
    expect(await answerTo(`content-length: ${size}\r\n\r\n`)).toBe('413');
    expect(
      await answerTo(
        `transfer-encoding: chunked\r\n\r\n${size.toString(16)}\r\n${'x'.repeat(size)}\r\n`,
      ),
    ).toBe('413');
    expect(await answerTo('content-length: 9\r\n\r\n{')).toBe('408');
  });

  it('plays a game, with pictures, forms and deferred replies, and opens no gateway', async () => {
    const { discord, channel, ann, admin } = await httpBot();
    const won = await ann.submit(
      await ann.click(await ann.command('wordz play'), 'Guess'),
      'those',
    );
    expect(won).toMatchObject({ kind: 'update', files: [{ filename: 'board.png' }] });
    await ann.click(won, 'Share');
    const file = discord.upload('words.txt', 'robin');
    expect(
      asMessage(await admin().command('wordlist import', { name: 'club', file })).deferred,
    ).toBe(true);
    expect((await admin().autocomplete('wordlist show', 'name', 'cl')).choices).toHaveLength(1);
    expect([channel.messages.length, discord.identifies, discord.refusals]).toEqual([1, [], []]);
  });
});

describe('with no gateway, a server', () => {
  it('has been left when Discord says that it is unknown, and is back with its next command', async () => {
    const { discord, guild, ann, admin, skip, leftAt } = await httpBot();
    const stillThere = discord.addGuild().addChannel();
    for (const place of [undefined, stillThere]) await admin(place).command('wordz-admin setup');
    guild.removeBot();
    stillThere.botPermissions = 0n;
    skip(DAY);
    await discord.until(async () => (await leftAt(guild.id)) && discord.refusals.length >= 3);
    expect(await leftAt(stillThere.guild.id)).toBeNull();

    guild.addBot();
    await ann.command('wordz play');
    await discord.until(async () => (await leftAt(guild.id)) === null);
  });

  it('where the bot never posts is missed by the daily check of servers', async () => {
    const { discord, guild, ann, app, leftAt } = await httpBot();
    await ann.command('wordz play');
    const others = Array.from({ length: 250 }, () => discord.addGuild());
    guild.removeBot();
    await new InferredMembership(
      app,
      new REST({ api: discord.apiUrl }).setToken(discord.token),
    ).syncGuildsIfDue();
    expect([await leftAt(guild.id), await leftAt(others.at(-1)!.id)]).toEqual([
      expect.any(Number),
      null,
    ]);
  });
});
