import { expect, it } from 'vitest';
import { liveBot } from '../../support/live-bot.js';

it('by gateway, a server that has the commands and no bot counts as left', async () => {
  const { discord, guild, app } = await liveBot();
  const [ownInstall, commandsOnly] = [1, 2].map(() => discord.addGuild({ botJoined: false }));
  commandsOnly.hasCommands = true;
  const stored = ({ id }) => app.store.transaction(({ guilds }) => guilds.find(id));
  for (const each of [guild, ownInstall, commandsOnly])
    await discord.user('ann', each.addChannel()).command('wordz play');

  await discord.until(() => stored(commandsOnly));
  expect(await Promise.all([guild, ownInstall, commandsOnly].map(stored))).toMatchObject([
    { leftAt: null },
    undefined,
    { leftAt: expect.any(Number) },
  ]);
});
