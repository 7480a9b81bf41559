import { type APIMessage, PermissionFlagsBits as Can, type RawFile, Routes } from 'discord.js';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { COMMANDS, type Fixture, option, startFixture } from '../fixture.js';
import { DEFAULT_BOT_PERMISSIONS, LoopbackDiscord, NONCE_WINDOW_MS } from '../index.js';
import { GlobalRateLimit } from './rate-limit.js';

let f: Fixture;
beforeEach(async () => void (f = await startFixture()));
afterEach(() => f.close());

const file = (name: string): RawFile[] => [{ name, data: Buffer.from(name) }];
const post = (body: object, files?: RawFile[], channelId = f.channel.id) =>
  f.rest.post(Routes.channelMessages(channelId), { body, files }) as Promise<APIMessage>;
const edit = (id: string, body: object, files?: RawFile[]) =>
  f.rest.patch(Routes.channelMessage(f.channel.id, id), { body, files });
const list = async (query = '') => {
  const route = Routes.channelMessages(f.channel.id);
  const found = (await f.rest.get(route, { query: new URLSearchParams(query) })) as APIMessage[];
  return found.map(({ id }) => id);
};

it('refuses and records a wrong token and an unknown route', async () => {
  await fetch(`${f.discord.apiUrl}/v10/users/@me`, { headers: { authorization: 'Bot wrong' } });
  await expect(f.rest.get('/nothing')).rejects.toMatchObject({ status: 404 });
  expect(f.discord.refusals).toMatchObject([
    { method: 'GET', path: '/users/@me', status: 401 },
    { method: 'GET', path: '/nothing', status: 404 },
  ]);
});

it('serves an upload by its signed link only', async () => {
  const { url } = f.discord.upload('my wörds.txt', 'crane');
  expect(url.startsWith(`${f.discord.cdnUrl}/ephemeral-attachments/`)).toBe(true);
  expect(await (await fetch(url)).text()).toBe('crane');
  expect((await fetch(url.replace(/\?.*/, ''))).status).toBe(404);
});

describe('the global rate limit', () => {
  it('lets 50 requests through each second', () => {
    let now = 0;
    const limit = new GlobalRateLimit(undefined, () => now);
    for (let count = 0; count < 50; count++) limit.take();
    expect(() => limit.take()).toThrow('rate limited');
    now = 1000;
    expect(() => limit.take()).not.toThrow();
  });

  it('says when to try again', async () => {
    const discord = await LoopbackDiscord.start({ requestsPerSecond: 0 });
    const headers = { authorization: `Bot ${discord.token}` };
    const response = await fetch(`${discord.apiUrl}/v10/users/@me`, { headers });
    const body: unknown = await response.json();
    await discord.close();

    expect(response.status).toBe(429);
    expect(response.headers.get('x-ratelimit-global')).toBe('true');
    expect(body).toMatchObject({ global: true, retry_after: expect.any(Number) });
  });
});

describe('commands', () => {
  const route = () => Routes.applicationCommands(f.discord.applicationId);

  it('come back normalised, and keep their ids', async () => {
    const before = f.discord.commands;
    await f.rest.put(route(), { body: COMMANDS });
    const listed = await f.rest.get(route());

    expect(f.discord.commands).toEqual(before);
    const defaults = { nsfw: false, dm_permission: true, default_member_permissions: null };
    expect(listed).toMatchObject([{ ...defaults, integration_types: [0, 1] }, defaults]);
    expect(JSON.stringify(listed)).not.toContain('"required":false');
  });

  it('are refused for a guild without the bot', async () => {
    const { id } = f.discord.addGuild({ botJoined: false });
    const put = f.rest.put(Routes.applicationGuildCommands(f.discord.applicationId, id), {
      body: [],
    });
    await expect(put).rejects.toMatchObject({ status: 403, code: 50001 });
  });

  it('are refused for users when the app has no user install', async () => {
    f.discord.userInstall = false;
    const body = [option(1, 'a', { integration_types: [0, 1] })];
    const application = await f.rest.get(Routes.currentApplication());
    expect(application).toHaveProperty('integration_types_config', { 0: {} });
    await expect(f.rest.put(route(), { body })).rejects.toMatchObject({ code: 50035 });
  });
});

describe('channel messages', () => {
  it('need the right permissions', async () => {
    const thread = f.channel.addThread();
    const { id } = await post({ content: 'Hi' });

    f.channel.botPermissions = Can.ViewChannel | Can.SendMessages;
    await expect(post({}, file('a.png'))).rejects.toMatchObject({ code: 50013 });
    await expect(post({ content: 'Hi' }, [], thread.id)).rejects.toMatchObject({ code: 50013 });
    await expect(f.rest.get(Routes.channelMessage(f.channel.id, id))).rejects.toThrow('Access');
    expect(await list()).toEqual([]);

    f.channel.botPermissions = DEFAULT_BOT_PERMISSIONS & ~Can.ViewChannel;
    await expect(post({ content: 'Hi' })).rejects.toMatchObject({ code: 50001 });
  });

  it('are refused when invalid, gone or written by another', async () => {
    const { id } = await post({ content: 'Hi' });
    await expect(edit(id, { content: '' })).rejects.toMatchObject({ code: 50035 });
    await expect(edit(f.channel.chat().id, {})).rejects.toMatchObject({ code: 50005 });
    f.channel.deleteMessage(id);
    await expect(edit(id, {})).rejects.toMatchObject({ code: 10008 });
    f.channel.delete();
    await expect(post({ content: 'Hi' })).rejects.toMatchObject({ code: 10003 });
  });

  it('are posted once for an enforced nonce, for a few minutes', async () => {
    const body = { content: 'Hi', nonce: 'n', enforce_nonce: true };
    expect((await post(body)).id).toBe((await post(body)).id);
    f.clock.now += NONCE_WINDOW_MS + 1;
    await post(body);
    expect(f.channel.messages).toHaveLength(2);
  });

  it('keep the files that an edit lists, or all if it has no list', async () => {
    const names = () => f.channel.messages[0]?.files.map(({ filename }) => filename);
    const { id, attachments } = await post({ allowed_mentions: { parse: [] } }, file('a'));
    await edit(id, {}, file('b'));
    expect(names()).toEqual(['a', 'b']);
    await edit(id, { attachments: [{ id: attachments[0]?.id }, { id: 0 }] }, file('c'));
    expect(names()).toEqual(['a', 'c']);
    expect(f.channel.messages[0]).toMatchObject({ edits: 2, allowedMentions: undefined });
  });

  it('are listed newest first, a page at a time', async () => {
    const [a, b, c, d] = [1, 2, 3, 4].map(() => f.channel.chat().id);
    expect(await list('limit=2')).toEqual([d, c]);
    expect(await list(`limit=2&after=${a}`)).toEqual([c, b]);
    expect(await list(`before=${c}`)).toEqual([b, a]);
    await expect(list('after=soon')).rejects.toMatchObject({ code: 50035 });
  });
});
