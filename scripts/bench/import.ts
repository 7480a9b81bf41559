// Measures an import's time and memory, and how long other players wait meanwhile.
import { setTimeout } from 'node:timers/promises';
import { PermissionFlagsBits } from 'discord.js';
import { asMessage } from '../../test/support/discord/index.js';
import { rounded, waitFigures } from './support/figures.js';
import { timeGuessesDuring, type HostedBot, withBot, withDiscord } from './support/hosted-bot.js';

/** Makes distinct words of 6 to 12 letters, unsorted, one to a line. */
function madeUpWords(count: number): string {
  const word = (index: number): string => {
    const digits = ((index * 7_368_787) % 26 ** 6).toString(26).padStart(6, '0');
    const letters = Array.from(digits, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));
    return letters.join('') + 'aeioun'.slice(0, index % 7);
  };
  return Array.from({ length: count }, (_, index) => word(index)).join('\n');
}

async function measure({ discord, megabytes }: HostedBot, words: number): Promise<object[]> {
  const guild = discord.addGuild();
  const [adminChannel, gameChannel] = [guild.addChannel(), guild.addChannel()];
  const admin = discord.user('admin', adminChannel, {
    permissions: PermissionFlagsBits.ManageGuild,
  });
  const file = discord.upload('words.txt', madeUpWords(words));
  await timeGuessesDuring(discord, gameChannel, setTimeout(1000));
  const idle = megabytes('VmHWM');

  const rows = [];
  for (const [action, options] of [
    ['import', { file }],
    ['remove', { words: 'aaaaaa' }],
    ['add', { words: 'zebra' }],
  ] as const) {
    const started = performance.now();
    const reply = admin.command(`wordlist ${action}`, { name: 'big', ...options });
    const waits = await timeGuessesDuring(discord, gameChannel, reply);
    const { content } = asMessage(await reply);
    const expected = (action === 'remove' ? words - 1 : words).toLocaleString('en');
    if (!content.includes(`has ${expected} answers`)) throw new Error(content);
    const seconds = rounded((performance.now() - started) / 1000);
    const memory = rounded(megabytes('VmHWM') - idle, 0);
    rows.push({ words, action, seconds, 'peak MB over idle': memory, ...waitFigures(waits) });
  }
  return rows;
}

const rows = [];
for (const words of [30_000, 300_000]) {
  rows.push(
    ...(await withDiscord((discord, database) =>
      withBot(discord, database, (bot) => measure(bot, words)),
    )),
  );
}
console.table(rows);
