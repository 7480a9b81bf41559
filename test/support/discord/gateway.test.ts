import { once } from 'node:events';
import { Events, GatewayIntentBits } from 'discord.js';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { buttons, type Fixture, startFixture } from './fixture.js';

let f: Fixture;
beforeEach(async () => void (f = await startFixture()));
afterEach(() => f.close());

async function sendFirst(op: number, d: unknown): Promise<WebSocket> {
  const socket = new WebSocket(f.discord.cdnUrl.replace('http', 'ws'));
  await once(socket, 'message');
  socket.send(JSON.stringify({ op, d }));
  return socket;
}

it('logs the real client in, and gives it its guilds', () => {
  expect(f.client.user?.id).toBe(f.discord.applicationId);
  expect(f.client.guilds.cache.get(f.guild.id)?.channels.cache.has(f.channel.id)).toBe(true);
  expect(f.discord.identifies).toEqual([{ intents: GatewayIntentBits.Guilds }]);
  expect(f.discord.refusals).toEqual([]);
});

it('acknowledges a heartbeat', async () => {
  const [frame] = await once(await sendFirst(1, null), 'message');
  expect(JSON.parse(String(frame))).toMatchObject({ op: 11 });
});

it('closes on a wrong token, and on a privileged intent', async () => {
  const closeCode = async (token: string, intents: number) =>
    (await once(await sendFirst(2, { token, intents }), 'close'))[0];
  expect(await closeCode('wrong', GatewayIntentBits.Guilds)).toBe(4004);
  expect(await closeCode(f.discord.token, GatewayIntentBits.MessageContent)).toBe(4014);
});

it('replays what was missed when the client resumes', async () => {
  f.discord.interrupt();
  const reply = await f.answer(f.ann.command('game play'), 4, { content: 'Back' });
  expect(reply).toMatchObject({ content: 'Back' });
  expect(f.discord.resumes).toBe(1);
  expect(f.discord.identifies).toHaveLength(1);
});

it('waits for a restarted bot, for which old buttons still work', async () => {
  const board = await f.answer(f.ann.command('game play'), 4, { components: buttons('A') });
  await f.client.destroy();

  const identifies = f.discord.connected().then(() => f.discord.identifies.length);
  await f.login();

  expect(await identifies).toBe(2);
  expect(await f.answer(f.ann.click(board, 'A'), 7, {})).toMatchObject({ kind: 'update' });
});

it('tells an outage from a removal', async () => {
  const heard: string[] = [];
  const { GuildUnavailable, GuildAvailable, GuildDelete, GuildCreate } = Events;
  const expected = [GuildUnavailable, GuildAvailable, GuildDelete, GuildCreate] as const;
  for (const event of expected) f.client.on(event, () => heard.push(event));

  f.guild.outage();
  f.guild.addBot();
  f.guild.removeBot();
  f.guild.addBot();

  await f.discord.until(() => heard.length === expected.length);
  expect(heard).toEqual(expected);
});
