// Measures the time and memory of an import and of one-word edits, on SQLite and PostgreSQL, and how
// long other players wait meanwhile.
import { setTimeout } from 'node:timers/promises';
import { PermissionFlagsBits } from 'discord.js';
import { asMessage, type LoopbackDiscord } from '../../../test/support/discord/index.js';
import { rounded, waitFigures } from '../support/figures.js';
import { type HostedBot, timeGuessesDuring, withBot, withDiscord } from '../support/hosted-bot.js';
import { withPostgres } from '../support/postgres.js';

/** Makes distinct words of 6 to 12 letters, unsorted, one to a line. */
function madeUpWords(count: number): string {
  const word = (index: number): string => {
    const digits = ((index * 7_368_787) % 26 ** 6).toString(26).padStart(6, '0');
    const letters = Array.from(digits, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));
    return letters.join('') + 'aeioun'.slice(0, index % 7);
  };
  return Array.from({ length: count }, (_, index) => word(index)).join('\n');
}

interface Step {
  readonly action: 'import' | 'add' | 'remove';
  readonly options: Record<string, unknown>;
  /** How many answers the list must have afterwards. */
  readonly answers: number;
}

/** Imports a list. A second bot then edits it, so the first edit is also the first after a start. */
async function measure(
  discord: LoopbackDiscord,
  database: string,
  words: number,
): Promise<object[]> {
  const guild = discord.addGuild();
  const [adminChannel, gameChannel] = [guild.addChannel(), guild.addChannel()];
  const admin = discord.user('admin', adminChannel, {
    permissions: PermissionFlagsBits.ManageGuild,
  });
  const rows: object[] = [];
  const run = async ({ megabytes }: HostedBot, steps: readonly Step[]): Promise<void> => {
    await timeGuessesDuring(discord, gameChannel, setTimeout(1000));
    const idle = megabytes('VmHWM');
    for (const { action, options, answers } of steps) {
      const started = performance.now();
      const reply = admin.command(`wordlist ${action}`, { name: 'big', ...options });
      const ended = reply.then(() => performance.now());
      const waits = await timeGuessesDuring(discord, gameChannel, reply);
      const { content } = asMessage(await reply);
      if (!content.includes(`has ${answers.toLocaleString('en')} answers`))
        throw new Error(content);
      const ms = rounded((await ended) - started, 0);
      const memory = rounded(megabytes('VmHWM') - idle, 0);
      rows.push({ words, action, ms, 'peak MB over idle': memory, ...waitFigures(waits) });
    }
  };

  const file = discord.upload('words.txt', madeUpWords(words));
  await withBot(discord, database, async (bot) => {
    await run(bot, [{ action: 'import', options: { file }, answers: words }]);
    // The list is played, so each edit also draws that channel's word again.
    await admin.command('wordz-admin setup', { list: 'big' });
  });
  await withBot(discord, database, (bot) =>
    run(bot, [
      { action: 'remove', options: { words: 'aaaaaa' }, answers: words - 1 },
      { action: 'add', options: { words: 'zebra' }, answers: words },
      { action: 'remove', options: { words: 'zebra' }, answers: words - 1 },
    ]),
  );
  return rows;
}

const SIZES = [30_000, 300_000];

const onSqlite = [];
for (const words of SIZES)
  onSqlite.push(...(await withDiscord((discord, file) => measure(discord, file, words))));
console.log('SQLite');
console.table(onSqlite);

const onPostgres = [];
for (const words of SIZES) {
  const rows = await withPostgres(({ url }) =>
    withDiscord((discord) => measure(discord, url, words)),
  );
  onPostgres.push(...rows);
}
console.log('PostgreSQL');
console.table(onPostgres);
