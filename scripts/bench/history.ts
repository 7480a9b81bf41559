// Whether a guess, stats and leaderboards slow down as a server's history grows tenfold.
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { DAY } from '../../src/engine/calendar.js';
import { type DirectBot, directBot, type Who } from './direct.js';
import { percentile, rounded } from './figures.js';
import { inScratchFolder } from './hosted-bot.js';

const PLAYERS = 1000;
const CHANNELS = 5;
const ROUNDS = 500;
/** The end of both a week and a month, when their leaderboards are largest. */
const TODAY = Date.parse('2027-01-31T12:00Z');

function player(index: number): Who {
  return { userId: `player${index}`, channelId: `channel${index % CHANNELS}`, guildId: 'server' };
}

async function playYesterday(file: string): Promise<void> {
  const bot = await directBot(file, () => TODAY - DAY);
  const database = new Sqlite(file);
  for (let index = 0; index < PLAYERS; index++) {
    for (const word of ['aahed', 'abaci', 'abaft'].slice(0, 1 + (index % 3))) {
      await bot.run(player(index), 'guess', { word }, /left/);
    }
    const answers = database.prepare('select answer from puzzles where channelId = ?').pluck();
    await bot.run(player(index), 'guess', { word: answers.get(player(index).channelId) }, /Solved/);
  }
  database.close();
  await bot.close();
}

/** Playing a million games would take hours, so one day's rows are copied to the days before it. */
function repeatBackwards(file: string, days: number): void {
  const database = new Sqlite(file);
  const earlier = (column: string): string => `printf('-%05d', ${days} - back) || ${column}`;
  const changes: Record<string, string> = {
    id: earlier('id'),
    puzzleId: earlier('puzzleId'),
    date: "date(date, printf('-%d days', back))",
    closesAt: `closesAt - back * ${DAY}`,
  };
  for (const table of ['puzzles', 'games', 'moves', 'results']) {
    const columns = (database.pragma(`table_info(${table})`) as { name: string }[]).map(
      ({ name }) => changes[name] ?? name,
    );
    database.exec(`
      with recursive days(back) as (select ${days - 1} union all select back - 1 from days where back > 1)
      insert into ${table} select ${columns.join()} from days cross join ${table}`);
  }
  database.exec(`update standings set played = played * ${days}, points = points * ${days}`);
  database.close();
}

const MEASURES: Readonly<Record<string, [string, Record<string, unknown>, RegExp]>> = {
  guess: ['guess', { word: 'aahed' }, /5 guesses left/],
  stats: ['wordz stats', {}, /Played \d{3}/],
  'leaderboard, week': ['wordz leaderboard', {}, /You are/],
  'leaderboard, month, server': [
    'wordz leaderboard',
    { period: 'month', scope: 'server' },
    /You are/,
  ],
  'leaderboard, all, server': ['wordz leaderboard', { period: 'all', scope: 'server' }, /You are/],
};

await inScratchFolder(async (folder) => {
  const bots: DirectBot[] = [];
  for (const games of [100_000, 1_000_000]) {
    const file = join(folder, `${games}.db`);
    await playYesterday(file);
    repeatBackwards(file, games / PLAYERS);
    bots.push(await directBot(file, () => TODAY));
  }

  const rows = [];
  for (const [measure, request] of Object.entries(MEASURES)) {
    const times = bots.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, bot] of bots.entries()) {
        const started = performance.now();
        await bot.run(player(round), ...request);
        times[index]?.push(performance.now() - started);
      }
    }
    const [small = NaN, large = NaN] = times.map((each) => percentile(each, 50));
    rows.push({
      measure,
      '100,000 games, ms': rounded(small, 2),
      '1,000,000 games, ms': rounded(large, 2),
      ratio: rounded(large / small, 2),
    });
  }
  console.table(rows);
  for (const bot of bots) await bot.close();
});
