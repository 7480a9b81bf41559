// Tests replies that were meant for the channel, and that Discord kept from it.
import { PermissionFlagsBits as Can } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { liveBot } from '../../support/live-bot.js';
import { holdDatabase } from '../../support/slow-database.js';

const NOTICES = { private: 'only to you', blocked: 'Discord blocked' };

/** Makes a server where Ann's public replies are withheld, and those of `allowed()` are not. */
async function withholding(how: keyof typeof NOTICES, http: boolean) {
  const { discord, app } = await liveBot({ http });
  const channel = discord.addGuild({ botJoined: how === 'blocked' }).addChannel();
  channel.blocksReplies = how === 'blocked';
  return {
    discord,
    channel,
    ann: discord.user('ann', channel, { permissions: Can.ViewChannel | Can.SendMessages }),
    allowed: () => ((channel.blocksReplies = false), discord.user('ann', channel)),
    told: () =>
      discord.until(() =>
        channel.privateMessages.some(({ content }) => content.includes(NOTICES[how])),
      ),
    holdDatabase: () => holdDatabase({ app, discord }),
  };
}

describe.each([
  ['private', false, false],
  ['private', false, true],
  ['private', true, false],
  ['private', true, true],
  ['blocked', false, false],
  ['blocked', false, true],
  ['blocked', true, false],
  ['blocked', true, true],
] as const)('where Discord makes it %s (HTTP: %s, deferred: %s)', (how, http, deferred) => {
  it('a Share is not counted, and the player is told', async () => {
    const { channel, ann, allowed, told, holdDatabase } = await withholding(how, http);
    const board = await ann.command('guess', { word: 'those' });
    if (deferred) holdDatabase();
    await ann.click(board, 'Share');
    await told();
    expect(channel.messages).toEqual([]);
    expect(asMessage(await allowed().click(board, 'Share')).ephemeral).toBe(false);
  });

  it("a public lookup does not use up the player's turn, and the player is told", async () => {
    const { ann, allowed, told, holdDatabase } = await withholding(how, http);
    const query = { word: 'cat', match: 'soundex', public: true };
    await ann.command('soundslike', { word: 'cat' });
    if (deferred) holdDatabase();
    await ann.command('soundslike', query);
    await told();
    expect(asMessage(await allowed().command('soundslike', query)).ephemeral).toBe(false);
  });
});

it.each([
  ['drop', 1],
  ['server-error', 4],
] as const)('a Share that was made private is noticed through a %s', async (how, times) => {
  const { discord, ann, allowed, told } = await withholding('private', false);
  const board = await ann.command('guess', { word: 'those' });
  discord.faults.add({ on: /callback$/, how, afterActing: true, times });
  await ann.click(board, 'Share');
  await told();
  expect(asMessage(await allowed().click(board, 'Share')).ephemeral).toBe(false);
});
