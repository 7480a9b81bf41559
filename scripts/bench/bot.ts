// Measures the built bot on a real day, and then beside a discord.js bot that does nothing.
// To run only some parts, name them: `npm run bench -- day memory`.
import { join } from 'node:path';
import { SECOND } from '../../src/engine/time/calendar.js';
import type { LoopbackDiscord } from '../../test/support/discord/index.js';
import { type Figures, median, rounded } from './support/figures.js';
import { type HostedBot, withBot, withDiscord, withProcess } from './support/hosted-bot.js';
import {
  addChannels,
  play,
  type ReplyCheck,
  SHOWS_PICTURE,
  SHOWS_TEXT,
  WORDS,
} from './support/load.js';
import { startRealDay } from './support/real-day.js';

const ROUNDS = 5;
const DAYS = 3;
const STARTS = 15;
/** This is long enough for V8 to have optimised either bot. */
const WARM_UP = 4 * SECOND;
const MEASURED = 4 * SECOND;
/** A scoreboard is edited at most every five seconds, so this time holds two edits of each. */
const DAY_MEASURED = 10 * SECOND;
const IDLE_BOT = join(import.meta.dirname, 'support/idle-bot.js');

type Checks = Readonly<Record<'text' | 'picture', ReplyCheck>>;
type Measure = (bot: HostedBot, checks: Checks) => Promise<Figures>;

const IS_CONSTANT: ReplyCheck = ({ content }) => content === 'Noted';
const WORDZ_CHECKS: Checks = { text: SHOWS_TEXT, picture: SHOWS_PICTURE };
const IDLE_CHECKS: Checks = { text: IS_CONSTANT, picture: IS_CONSTANT };

function countPosts({ requests }: LoopbackDiscord): number {
  return requests.filter(({ method, path }) => method !== 'GET' && path.includes('/channels/'))
    .length;
}

async function measureDay({ discord, cpuMilliseconds, megabytes }: HostedBot): Promise<Figures> {
  const day = await startRealDay(discord);
  await day.play(WARM_UP);
  const [cpuBefore, postsBefore] = [cpuMilliseconds(), countPosts(discord)];
  const { guesses, perSecond } = await day.play(DAY_MEASURED);
  const [cpu, posts] = [cpuMilliseconds() - cpuBefore, countPosts(discord) - postsBefore];
  await day.checkScoreboards();
  return {
    'guesses a second': perSecond,
    'scoreboard edits a second, meanwhile': (posts * perSecond) / guesses,
    'CPU ms a guess, scoreboards included': cpu / guesses,
    'peak memory, MB': megabytes('VmHWM'),
  };
}

async function printDay(): Promise<void> {
  const days: Figures[] = [];
  while (days.length < DAYS)
    days.push(await withDiscord((discord, database) => withBot(discord, database, measureDay)));
  console.log(
    `A real day: picture boards, nine games in ten won and one lost, and a scoreboard in each of 50 channels. Medians of ${DAYS} runs.`,
  );
  console.table(
    Object.keys(days[0] ?? {}).map((figure) => ({
      figure,
      Wordz: rounded(median(days, figure), 2),
    })),
  );
}

/** Starts the two bots in turn, `runs` times each. Wordz keeps its database between runs. */
async function printComparison(title: string, runs: number, measure: Measure): Promise<void> {
  const [ours, idle]: [Figures[], Figures[]] = [[], []];
  await withDiscord(async (discord, database) => {
    for (let run = 0; run < runs; run++) {
      ours.push(await withBot(discord, database, (bot) => measure(bot, WORDZ_CHECKS)));
      idle.push(await withProcess(discord, [IDLE_BOT], {}, (bot) => measure(bot, IDLE_CHECKS)));
    }
  });
  console.log(runs > 1 ? `${title} Medians of ${runs} runs.` : title);
  console.table(
    Object.keys(ours[0] ?? {}).map((figure) => {
      const [wordz, other] = [median(ours, figure), median(idle, figure)];
      return {
        figure,
        Wordz: rounded(wordz, 2),
        'do-nothing bot': rounded(other, 2),
        ratio: rounded(wordz / other, 2),
      };
    }),
  );
}

const measureGuesses: Measure = async ({ discord, cpuMilliseconds }, { text, picture }) => {
  const [forText, forPictures] = [addChannels(discord, 'text'), addChannels(discord, 'picture')];
  await play(discord, forText, WARM_UP, text);
  const { perSecond } = await play(discord, forText, MEASURED, text);
  await play(discord, forPictures, WARM_UP / 4, picture);
  const before = cpuMilliseconds();
  const { guesses } = await play(discord, forPictures, MEASURED / 2, picture);
  return {
    'guesses a second, text boards': perSecond,
    'CPU ms a guess, with a picture': (cpuMilliseconds() - before) / guesses,
  };
};

const measureMemory: Measure = async ({ discord, megabytes }, { text, picture }) => {
  const [forText, forPictures] = [addChannels(discord, 'text'), addChannels(discord, 'picture')];
  for (let round = 0; round < ROUNDS; round++) {
    await play(discord, forText, { games: 3000 / WORDS.length }, text);
    await play(discord, forPictures, { games: 500 / WORDS.length }, picture);
  }
  return { 'peak memory, MB': megabytes('VmHWM') };
};

const PARTS: Readonly<Record<string, () => Promise<void>>> = {
  day: printDay,
  guesses: () =>
    printComparison(
      'Four guesses by each new player, in games that never end, with no scoreboard.',
      ROUNDS,
      measureGuesses,
    ),
  memory: () =>
    printComparison(
      `${ROUNDS} rounds of 3,000 text and 500 picture guesses by new players, in one process each.`,
      1,
      measureMemory,
    ),
  start: () =>
    printComparison('From the start of the process until it is connected.', STARTS, (bot) =>
      Promise.resolve({ 'ms from start to ready': bot.startMilliseconds }),
    ),
};

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part ${name}. Try: ${Object.keys(PARTS).join(', ')}`);
  await part();
}
