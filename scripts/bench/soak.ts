// Puts the built bot under load, to check that kills lose nothing and that its memory does not grow.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Sqlite from '../../src/storage/sqlite/driver.js';
import { PermissionFlagsBits } from 'discord.js';
import { DAY, SECOND } from '../../src/engine/time/calendar.js';
import { checkIntegrity } from '../../src/storage/sqlite/file.js';
import {
  asMessage,
  type Channel,
  DEFAULT_BOT_PERMISSIONS,
  type LoopbackDiscord,
} from '../../test/support/discord/index.js';
import { openDirectBot } from './support/direct.js';
import { percentile, rounded } from './support/figures.js';
import { inParallel, withBot, withDiscord } from './support/hosted-bot.js';

const KILLS = 50;
const CHANNELS = 400;
const INTERACTIONS = 200_000;
const ALLOWED_GROWTH = 1.1;
/** These are real words, but never answers. */
const WORDS = ['aahed', 'abaci', 'abaft', 'abbes', 'abets', 'abuts'];

function check(passed: boolean, finding: string): void {
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${finding}`);
  if (!passed) process.exitCode = 1;
}

/** Nine channels in ten have text boards, as the loopback Discord keeps every picture that it is sent. */
function addChannels(discord: LoopbackDiscord): Channel[] {
  const guild = discord.addGuild();
  return Array.from({ length: CHANNELS }, (_, index) => {
    const channel = guild.addChannel();
    if (index % 10 > 0)
      channel.botPermissions = DEFAULT_BOT_PERMISSIONS & ~PermissionFlagsBits.AttachFiles;
    return channel;
  });
}

async function testKills(discord: LoopbackDiscord, database: string): Promise<void> {
  const channels = addChannels(discord);
  const setupBot = await openDirectBot(database, () => Date.now() - DAY);
  for (const { id, guild } of channels) {
    await setupBot.run(
      { userId: '1', channelId: id, guildId: guild?.id ?? null },
      'wordz-admin setup',
      {},
      /set up/,
    );
  }
  await setupBot.close();

  const confirmed: string[] = [];
  const playedIn = new Set<Channel>();
  let players = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    const alive = new AbortController();
    await withBot(discord, database, async () => {
      // The replies that a kill cuts off never come, so nothing waits for these players.
      inParallel(async () => {
        const channel = channels[++players % CHANNELS] as Channel;
        const player = discord.user(`player${players}`, channel);
        for (const word of WORDS) {
          if (alive.signal.aborted) return false;
          const { content } = asMessage(await player.command('guess', { word }));
          if (!/left|Out of guesses/.test(content)) continue;
          confirmed.push(`${player.id} ${word}`);
          playedIn.add(channel);
        }
        return true;
      }).catch(() => undefined);
      await setTimeout(Math.random() * 1.5 * SECOND);
      alive.abort();
    });
  }

  // A channel whose players were all cut off before their first guess has no scoreboard to post.
  const played = [...playedIn];
  const countPosts = ({ messages }: Channel): number[] =>
    [/recap/, /solved/].map((kind) => messages.filter(({ content }) => kind.test(content)).length);
  const missing = (): number => played.filter((channel) => countPosts(channel).includes(0)).length;
  await withBot(discord, database, async () => {
    for (let waited = 0; waited < 15 || (missing() > 0 && waited < 90); waited++)
      await setTimeout(SECOND);
  });

  checkIntegrity(database);
  const connection = new Sqlite(database, { readonly: true });
  const stored = new Set(
    connection.prepare("select userId || ' ' || word from moves").pluck().all(),
  );
  connection.close();
  const lost = confirmed.filter((guess) => !stored.has(guess)).length;
  const doubled = channels.filter((channel) =>
    countPosts(channel).some((count) => count > 1),
  ).length;
  check(
    confirmed.length > 0 && lost === 0,
    `${KILLS} kills, integrity check passed, ${lost} of ${confirmed.length} confirmed guesses lost`,
  );
  check(
    doubled + missing() === 0,
    `of ${played.length} channels, ${doubled} have a post doubled and ${missing()} lack one`,
  );
}

async function testMemory(discord: LoopbackDiscord, database: string): Promise<void> {
  const channels = addChannels(discord);
  const visit = [
    ...WORDS.map((word) => ['guess', { word }] as const),
    ...['wordz stats', 'wordz leaderboard', 'wordz privacy', 'wordz practice'].map(
      (name) => [name, {}] as const,
    ),
  ];
  const file = `${database}.memory`;
  const reporter = new URL('support/report-memory.js', import.meta.url).href;
  const settings = { MEMORY_FILE: file, NODE_OPTIONS: `--expose-gc --import ${reporter}` };
  let [sent, players] = [0, 0];
  const play = async (): Promise<boolean> => {
    const player = discord.user(`player${++players}`, channels[players % CHANNELS] as Channel);
    for (const [name, options] of visit) await player.command(name, options);
    return (sent += visit.length) < INTERACTIONS;
  };
  await withBot(discord, database, () => inParallel(play), settings);

  // The first quarter is left for warming up. Peaks are compared: V8 hands its spare pages back at odd
  // moments, which makes the resident size dip by up to a quarter.
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const quarter = Math.floor(lines.length / 4);
  for (const [column, figure] of ['heap', 'resident'].entries()) {
    const samples = lines.map((line) => Number(line.split(' ')[column]));
    const [early = NaN, late = NaN] = [
      samples.slice(quarter, 2 * quarter),
      samples.slice(-quarter),
    ].map((part) => rounded(percentile(part, 100)));
    check(
      late <= early * ALLOWED_GROWTH,
      `${sent} interactions, peak ${figure}: ${early} MB in the second quarter, ${late} MB in the last`,
    );
  }
}

if (!process.argv.includes('--memory-only')) await withDiscord(testKills);
await withDiscord(testMemory);
