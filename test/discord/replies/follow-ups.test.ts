// A challenge through the real client: a private reply, then a public card that clicks edit.
import { PermissionFlagsBits as Can } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { liveBot } from '../../support/live-bot.js';
import { holdDatabase } from '../../support/slow-database.js';

const PLACES = {
  'a server': (discord) => discord.addGuild().addChannel(),
  'a user install': (discord) => discord.addGuild({ botJoined: false }).addChannel(),
  'a group DM': (discord) => discord.addDm('group'),
  "a friend's DM": (discord) => discord.addDm('friend'),
};

async function challengeIn(place: keyof typeof PLACES, http: boolean) {
  const bot = await liveBot({ http });
  const { discord, app } = bot;
  const channel = PLACES[place](discord);
  return {
    ...bot,
    channel,
    ann: discord.user('ann', channel),
    bob: discord.user('bob', channel),
    card: async () => (await discord.until(() => channel.messages.length > 0), channel.messages[0]),
    told: (text: string) =>
      discord.until(() => channel.privateMessages.some(({ content }) => content.includes(text))),
    stored: (userId: string) =>
      app.store.transaction(({ puzzles }) => puzzles.ownedBy(userId, 'challenge')),
    holdDatabase: () => holdDatabase({ app, discord }),
  };
}

describe.each([false, true])('with HTTP: %s', (http) => {
  it.each(Object.keys(PLACES))('a challenge is set, played and counted in %s', async (place) => {
    const { discord, ann, bob, card, channel, warnings } = await challengeIn(place, http);
    const reply = asMessage(
      await ann.command('wordz challenge', { word: 'heron', player: bob.id }),
    );
    expect(reply).toMatchObject({ ephemeral: true, content: expect.stringContaining('heron') });
    const posted = await card();
    expect(posted.content).toContain(`<@${bob.id}>`);

    const board = asMessage(await bob.click(posted, 'Play'));
    expect(board).toMatchObject({ ephemeral: true, text: expect.stringContaining('5-letter') });
    await discord.until(() => posted.content.includes('1 player'));
    const won = await bob.submit(await bob.click(board, 'Guess'), 'heron');
    expect(won).toMatchObject({ id: board.id, text: expect.stringContaining('Solved in 1') });
    expect(asMessage(await ann.click(posted, 'Results')).content).toContain('**1st** bob');
    expect(channel.messages).toEqual([posted]);
    expect(JSON.stringify(posted)).not.toContain('heron');
    expect(warnings()).toEqual([]);
  });

  it('a late reply still tells the setter their word, and a late click still gets a board', async () => {
    const { ann, bob, card, channel, holdDatabase } = await challengeIn('a server', http);
    holdDatabase();
    await ann.command('wordz challenge', { word: 'heron' });
    const posted = await card();
    expect(channel.privateMessages).toMatchObject([{ content: expect.stringContaining('heron') }]);
    holdDatabase();
    expect(asMessage(await bob.click(posted, 'Play')).ephemeral).toBe(true);
    expect(posted.content).toContain('A challenge from');
  });

  it('a card that Discord makes private is withdrawn, and the setter is told', async () => {
    const { discord, channel, told, stored } = await challengeIn('a user install', http);
    const ann = discord.user('ann', channel, { permissions: Can.ViewChannel | Can.SendMessages });
    await ann.command('wordz challenge', { word: 'heron' });
    await told('only to you');
    expect(channel.privateMessages.at(-1).content).toContain('withdrawn');
    expect(await stored(ann.id)).toEqual([]);
  });
});

it('a card that is blocked, or lost, is withdrawn too', async () => {
  const { discord, ann, channel, told, stored } = await challengeIn('a server', false);
  discord.faults.add({ on: /POST .*webhooks/, how: 'server-error', times: 1 });
  await ann.command('wordz challenge', { word: 'heron' });
  await told('withdrawn');
  channel.blocksReplies = true;
  await ann.command('wordz challenge', { word: 'heron' });
  await told('Discord blocked');
  expect(await stored(ann.id)).toEqual([]);
});

it('the card is posted once although the response to the reply was lost', async () => {
  const { discord, ann, card, stored } = await challengeIn('a server', false);
  discord.faults.add({ on: /callback$/, how: 'drop', afterActing: true, times: 1 });
  await ann.command('wordz challenge', { word: 'heron' });
  expect((await card()).content).toContain('A challenge from');
  expect(await stored(ann.id)).toHaveLength(1);
});

it('a refused edit of the card costs the player nothing', async () => {
  const { discord, ann, bob, card, warnings } = await challengeIn('a server', false);
  await ann.command('wordz challenge', { word: 'heron' });
  discord.faults.add({ on: /PATCH/, how: 'server-error', times: 4 });
  await bob.click(await card(), 'Play');
  expect(asMessage(await bob.command('guess', { word: 'heron' })).text).toContain('Solved');
  expect(warnings()).toEqual([]);
});
