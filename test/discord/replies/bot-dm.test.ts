// Discord gives the bot's own DM and a DM between two people the same type of channel.
import { expect, it } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { findControls } from '../../support/discord/validation/component-schema.js';
import { liveBot } from '../../support/live-bot.js';

it("offers nothing that needs other players in the bot's DM, but does in a friend's", async () => {
  const { discord } = await liveBot();
  const offeredIn = async (kind: 'bot' | 'friend') => {
    const ann = discord.user('ann', discord.addDm(kind));
    const run = async (path: string, options = {}) => asMessage(await ann.command(path, options));
    const { components } = await run('guess', { word: 'those' });
    return {
      guesses: findControls(components).some(({ label }) => label === "Everyone's guesses"),
      help: (await run('wordz help')).text.includes('challenge'),
      challenge: (await run('wordz challenge', { word: 'heron' })).text,
    };
  };
  expect(await offeredIn('bot')).toEqual({
    guesses: false,
    help: false,
    challenge: expect.stringContaining('Nobody else can play in this DM'),
  });
  expect(await offeredIn('friend')).toEqual({
    guesses: true,
    help: true,
    challenge: expect.stringContaining('Your word is'),
  });
});

it('sets no challenge for a bot, which could never play it', async () => {
  const { discord, ann } = await liveBot();
  const reply = await ann.command('wordz challenge', {
    word: 'heron',
    player: discord.applicationId,
  });
  expect(asMessage(reply).text).toContain('Choose someone else');
});
