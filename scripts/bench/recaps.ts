// 5,000 channels reset at once, and the bot is killed three times while it posts their recaps.
import { setTimeout } from 'node:timers/promises';
import { DAY, SECOND } from '../../src/engine/time/calendar.js';
import { openDirectBot } from './support/direct.js';
import { rounded, waitFigures } from './support/figures.js';
import { timeGuessesDuring, withBot, withDiscord } from './support/hosted-bot.js';

const SERVERS = 500;
const CHANNELS_EACH = 10;
const KILLS = 3;

await withDiscord(async (discord, database) => {
  const channels = Array.from({ length: SERVERS }, () => discord.addGuild()).flatMap((guild) =>
    Array.from({ length: CHANNELS_EACH }, () => guild.addChannel()),
  );
  const gameChannel = discord.addGuild().addChannel();
  const yesterday = Date.now() - DAY;
  const setupBot = await openDirectBot(database, () => yesterday);
  for (const { id, guild } of channels) {
    const who = { userId: '1', channelId: id, guildId: guild?.id ?? null };
    await setupBot.run(who, 'wordz-admin setup', {}, /set up/);
    await setupBot.run(who, 'guess', { word: 'aahed' }, /left/);
  }
  await setupBot.close();

  const allPosted = async (): Promise<void> => {
    const deadline = Date.now() + 300 * SECOND;
    while (Date.now() < deadline && channels.some(({ lastMessageId }) => !lastMessageId))
      await setTimeout(SECOND);
  };
  const started = performance.now();
  const waits: number[] = [];
  for (let run = 0; run <= KILLS; run++) {
    await withBot(discord, database, async () => {
      waits.push(
        ...(await timeGuessesDuring(
          discord,
          gameChannel,
          run < KILLS ? setTimeout(20 * SECOND) : allPosted(),
        )),
      );
    });
  }

  const counts = channels.map(({ messages }) => messages.length);
  console.table({
    channels: channels.length,
    seconds: rounded((performance.now() - started) / SECOND, 0),
    lost: counts.filter((count) => count === 0).length,
    doubled: counts.filter((count) => count > 1).length,
    'refused or rate-limited': discord.refusals.length,
    ...waitFigures(waits),
  });
});
