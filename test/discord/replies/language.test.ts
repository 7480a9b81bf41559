import { PermissionFlagsBits } from 'discord.js';
import { expect, it } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { addMarkedLanguages, languageOf } from '../../support/languages.js';
import { liveBot } from '../../support/live-bot.js';
import { holdDatabase } from '../../support/slow-database.js';

const GERMAN_ADMIN = { permissions: PermissionFlagsBits.ManageGuild, locale: 'de' };

/** The channel's language is German, and Ann has chosen Spanish. */
async function mixedChannel() {
  const bot = await liveBot();
  // The marks would take some commands' descriptions over the limit, so they follow registration.
  addMarkedLanguages('es', 'de');
  await bot.discord.user('admin', bot.channel, GERMAN_ADMIN).command('wordz-admin setup');
  await bot.ann.command('wordz preferences', { language: 'es' });
  return bot;
}

it("a board is in the player's language and the scoreboard in the channel's, alt text and all", async () => {
  const { discord, channel, ann, skip } = await mixedChannel();
  const board = asMessage(await ann.command('guess', { word: 'crane' }));
  skip(0);
  await discord.until(() => channel.messages.length > 0);
  const [own, shared] = [channel.findMessage(board.id), channel.messages[0]];
  for (const [message, tag] of [
    [own, 'es'],
    [shared, 'de'],
  ]) {
    expect(languageOf(message.components)).toBe(tag);
    expect(JSON.stringify(message.components)).toContain(`"description":"«${tag}»`);
  }
});

it("the note that a late public lookup leaves behind is in the player's language", async () => {
  const { discord, channel, ann, app } = await mixedChannel();
  holdDatabase({ app, discord });
  await ann.command('soundslike', { word: 'night', public: true });
  const note = () => channel.privateMessages.find(({ content }) => content.includes('Posted'));
  await discord.until(note);
  expect(languageOf([note().content])).toBe('es');
});
