// 5,000 channels reset at once, while people play in others. With `--latency MS`, the database is a
// PostgreSQL that far away, and there are fewer channels.
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { PermissionFlagsBits } from 'discord.js';
import { DAY, MINUTE, SECOND } from '../../src/engine/time/calendar.js';
import { inSnapshot } from '../../src/storage/database.js';
import {
  asMessage,
  type Channel,
  DEFAULT_BOT_PERMISSIONS,
  type LoopbackDiscord,
} from '../../test/support/discord/index.js';
import { openDirectBot } from './support/direct.js';
import { percentile, rounded } from './support/figures.js';
import { withBot, withDiscord } from './support/hosted-bot.js';
import { withPostgres, withProxy } from './support/postgres.js';

const { latency } = parseArgs({ options: { latency: { type: 'string' } } }).values;
const RESETTING = latency ? 500 : 5000;
/** Each solo channel gets a guess every six seconds, and so would be edited for every one. */
const SOLO_CHANNELS = latency ? 30 : 90;
const SOLO_GUESS_SPACING = (6 * SECOND) / SOLO_CHANNELS;
/** The co-op channels get one guess a second between them, until each has had these words. */
const COOP_CHANNELS = 60;
const COOP_WORDS = ['aahed', 'abaci', 'abaft', 'abbes', 'abets'];
const WARM_UP = 6 * SECOND;
const CALM = 15 * SECOND;
const TIME_LIMIT = 10 * MINUTE;

type Mode = 'solo' | 'coop';

interface Guess {
  readonly mode: Mode;
  readonly sentAt: number;
  readonly replyMs: number;
  /** The time from the reply until the public board showed the guess. A failed guess has none. */
  readonly lagMs?: number;
}

function addChannels(discord: LoopbackDiscord, count: number): Channel[] {
  let guild = discord.addGuild();
  return Array.from({ length: count }, (_, n) => {
    if (n % 10 === 9) guild = discord.addGuild();
    const channel = guild.addChannel();
    channel.botPermissions = DEFAULT_BOT_PERMISSIONS & ~PermissionFlagsBits.AttachFiles;
    return channel;
  });
}

async function setUp(
  database: string,
  channels: readonly Channel[],
  mode: Mode,
  playedYesterday = false,
): Promise<void> {
  const setupBot = await openDirectBot(database, () => Date.now() - (playedYesterday ? DAY : 0));
  for (const { id, guild } of channels) {
    const who = { userId: '1', channelId: id, guildId: guild?.id ?? null };
    await setupBot.run(who, 'wordz-admin setup', { mode }, /Wordz is on/);
    if (playedYesterday) await setupBot.run(who, 'guess', { word: 'aahed' }, /left/);
  }
  await setupBot.close();
}

/** Moves the posts that are due between two times, so that yesterday's can wait for the rush. */
async function movePosts(database: string, from: number, to: number, dueAt: number): Promise<void> {
  await inSnapshot(database, 'the database', (db) =>
    db
      .updateTable('posts')
      .set({ dueAt })
      .where((row) => row.between('dueAt', from, to))
      .execute(),
  );
}

async function waitFor(isDone: () => boolean): Promise<void> {
  const deadline = Date.now() + TIME_LIMIT;
  while (!isDone()) {
    if (Date.now() > deadline) throw new Error('A post never came');
    await setTimeout(100);
  }
}

/** Has a new player guess in each channel in turn, until `stop`, and waits for the last edits. */
async function playInTurn(
  discord: LoopbackDiscord,
  channels: readonly Channel[],
  mode: Mode,
  stop: AbortSignal,
): Promise<Guess[]> {
  const players = new Map<Channel, number>();
  const guess = async (n: number): Promise<Guess> => {
    const channel = channels[n % channels.length] as Channel;
    const round = Math.floor(n / channels.length);
    const word = COOP_WORDS[round % COOP_WORDS.length] ?? '';
    const sentAt = Date.now();
    const player = discord.user(`${mode}${n}`, channel);
    const reply = await player.command('guess', { word }).catch(() => undefined);
    const repliedAt = Date.now();
    const replyMs = repliedAt - sentAt;
    if (!reply || !asMessage(reply).text.includes('left')) return { mode, sentAt, replyMs };
    const playersNow = (players.get(channel) ?? 0) + 1;
    players.set(channel, playersNow);
    await waitFor(() => {
      const board = channel.messages.at(-1)?.text ?? '';
      if (mode === 'coop') return board.includes(word.toUpperCase());
      return Number(/(\d+) players?/.exec(board)?.[1]) >= playersNow;
    });
    return { mode, sentAt, replyMs, lagMs: Date.now() - repliedAt };
  };
  const most = mode === 'coop' ? channels.length * COOP_WORDS.length : Infinity;
  const guesses = [];
  while (!stop.aborted && guesses.length < most) {
    guesses.push(guess(guesses.length));
    await setTimeout(mode === 'coop' ? SECOND : SOLO_GUESS_SPACING);
  }
  return Promise.all(guesses);
}

function lagFigures(guesses: readonly Guess[], mode: Mode): string {
  const lags = guesses.flatMap((each) =>
    each.mode === mode && each.lagMs !== undefined ? each.lagMs / SECOND : [],
  );
  return `${rounded(percentile(lags, 50))}, ${rounded(percentile(lags, 100))}`;
}

async function measure(discord: LoopbackDiscord, database: string, botUrl: string): Promise<void> {
  const resetting = addChannels(discord, RESETTING);
  const [solo, coop] = [addChannels(discord, SOLO_CHANNELS), addChannels(discord, COOP_CHANNELS)];
  await setUp(database, resetting, 'solo', true);
  await setUp(database, solo, 'solo');
  await setUp(database, coop, 'coop');
  const heldUntil = Date.now() + 7 * DAY;
  await movePosts(database, 0, Date.now(), heldUntil);

  const mark = (): { at: number; edits: number } => ({
    at: Date.now(),
    edits: solo.flatMap(({ messages }) => messages).reduce((sum, { edits }) => sum + edits + 1, 0),
  });
  await withBot(discord, botUrl, async () => {
    const resetAt = Date.now() + WARM_UP + CALM;
    await movePosts(database, heldUntil, heldUntil, resetAt);
    const playing = new AbortController();
    const players = Promise.all([
      playInTurn(discord, solo, 'solo', playing.signal),
      playInTurn(discord, coop, 'coop', playing.signal),
    ]);
    await setTimeout(WARM_UP);
    const start = mark();
    await setTimeout(resetAt - Date.now());
    const reset = mark();
    await waitFor(() => resetting.every(({ lastMessageId }) => lastMessageId));
    const lastRecap = mark();
    await setTimeout(CALM);
    const end = mark();
    playing.abort();
    const guesses = (await players).flat();

    const figures = (from: typeof start, to: typeof start): object => {
      const made = guesses.filter(({ sentAt }) => sentAt >= from.at && sentAt < to.at);
      const replies = made.map(({ replyMs }) => replyMs);
      return {
        'scoreboard edits a second': rounded(
          ((to.edits - from.edits) * SECOND) / (to.at - from.at),
        ),
        'scoreboard lag, s: median, most': lagFigures(made, 'solo'),
        'co-op lag, s: median, most': lagFigures(made, 'coop'),
        'guess, ms: median, 99%': `${percentile(replies, 50)}, ${percentile(replies, 99)}`,
      };
    };
    const seconds = (lastRecap.at - resetAt) / SECOND;
    console.table({
      recaps: resetting.length,
      'seconds for all': rounded(seconds, 0),
      'recaps a second': rounded(resetting.length / seconds),
      doubled: resetting.filter(({ messages }) => messages.length > 1).length,
      'failed guesses': guesses.filter(({ lagMs }) => lagMs === undefined).length,
      'refused or rate-limited': discord.refusals.length,
    });
    console.table({
      before: figures(start, reset),
      during: figures(reset, lastRecap),
      after: figures(lastRecap, end),
    });
  });
}

if (latency) {
  await withPostgres((server) =>
    withProxy(server, (proxy) => {
      proxy.latency = Number(latency);
      return withDiscord((discord) => measure(discord, server.url, proxy.url));
    }),
  );
} else await withDiscord((discord, database) => measure(discord, database, database));
