import { PermissionFlagsBits as Can } from 'discord.js';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { buttons, type Fixture, MODAL, startFixture } from '../fixture.js';
import { FIRST_RESPONSE_MS, TOKEN_LIFETIME_MS } from '../index.js';

const HI = { content: 'Hi' };
const INVALID = { status: 400, code: 50035 };

let f: Fixture;
beforeEach(async () => void (f = await startFixture()));
afterEach(() => f.close());

it('takes one first response, even for an event delivered twice', async () => {
  await f.answer(f.ann.command('game play'), 4, HI);
  f.discord.redeliver();
  await expect((await f.next()).respond(4, HI)).rejects.toMatchObject({ code: 40060 });
  expect(f.channel.messages).toHaveLength(1);
});

it('refuses a first response after three seconds', async () => {
  const failed = expect(f.ann.command('game play')).rejects.toThrow('within 3 seconds');
  f.clock.now += FIRST_RESPONSE_MS + 1;
  await expect((await f.next()).respond(4, HI)).rejects.toMatchObject({ code: 10062 });
  await failed;
});

it('takes files with a response', async () => {
  const reply = f.ann.command('game play');
  const data = { attachments: [{ id: 0, description: 'A board' }] };
  await (await f.next()).respond(4, data, [{ name: 'a.png', data: Buffer.from([0, 255]) }]);
  expect(await reply).toMatchObject({
    files: [{ filename: 'a.png', description: 'A board', bytes: Buffer.from([0, 255]) }],
  });
});

it('waits through a defer, which fixes who sees the reply', async () => {
  const reply = f.ann.command('game play');
  const bot = await f.next();
  await expect(bot.respond(5, { flags: 4 })).rejects.toMatchObject(INVALID);
  await bot.respond(5);
  await bot.followUp({ ...HI, flags: 64 });
  expect(await reply).toMatchObject({ kind: 'message', deferred: true, ephemeral: false });
  expect(f.channel.messages).toMatchObject([HI]);
});

it('opens the webhook from the first response until fifteen minutes have passed', async () => {
  void f.ann.command('game play');
  const bot = await f.next();
  await expect(bot.edit(HI)).rejects.toMatchObject({ code: 10015 });
  await bot.respond(4, HI);
  expect(await f.rest.get(bot.original)).toMatchObject(HI);
  await f.rest.delete(bot.original);
  await expect(bot.edit(HI)).rejects.toMatchObject({ code: 10008 });
  f.clock.now += TOKEN_LIFETIME_MS + 1;
  await expect(bot.followUp(HI)).rejects.toMatchObject({ code: 50027 });
});

it('refuses a type of response that does not fit the interaction', async () => {
  const modal = f.ann.command('game play');
  const command = await f.next();
  for (const type of [1, 6, 7, 8]) {
    await expect(command.respond(type, { ...HI, choices: [] })).rejects.toMatchObject(INVALID);
  }
  await command.respond(9, MODAL);

  void f.ann.submit(await modal, 'crane');
  const submit = await f.next();
  await expect(submit.respond(9, MODAL)).rejects.toMatchObject(INVALID);
  await expect(submit.respond(7, HI)).rejects.toMatchObject(INVALID);

  void f.ann.autocomplete('game set', 'list', '');
  await expect((await f.next()).respond(4, HI)).rejects.toMatchObject(INVALID);
});

it('updates a message after a deferred click', async () => {
  const board = await f.answer(f.ann.command('game play'), 4, { components: buttons('Go') });
  const reply = f.ann.click(board, 'Go');
  const bot = await f.next();
  await bot.respond(6);
  await bot.edit(HI);
  expect(await reply).toMatchObject({ kind: 'update', deferred: true, components: buttons('Go') });
});

it('limits an app that is only installed to the user', async () => {
  const channel = f.discord.addGuild({ botJoined: false }).addChannel();
  const bob = f.discord.user('bob', channel, { permissions: Can.SendMessages });
  const reply = bob.command('game play');
  const bot = await f.next();
  await bot.respond(4, HI);
  for (let count = 0; count < 5; count++) await bot.followUp(HI);

  expect(await reply).toMatchObject({ ephemeral: true });
  expect(bot.event.authorizing_integration_owners).toEqual({ 1: bob.id });
  await expect(bot.followUp(HI)).rejects.toMatchObject({ code: 40094 });
});
