// What keeps everyday commands as fast after years as on the first day.
import Sqlite from 'better-sqlite3';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { isHousekeepingDue } from '../../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { MemoryDatabase } from '../../support/memory-database.js';
import { annHasRole } from '../../support/winner-role.js';
import { game } from '../../support/world.js';

afterEach(() => vi.restoreAllMocks());

/** The usual store has its statements from earlier tests, so the spy would miss them. */
const newDatabase = () => MemoryDatabase.take({ brandNew: true });
const newGame = async () => game({ database: await newDatabase() });

/** Each query that a spy on `prepare` has seen, with the steps that SQLite plans for it. */
function explain(prepare) {
  const statements = prepare.mock.results.map(({ value }) => value);
  return statements
    .filter(({ source }) => /^(select|update|delete|insert .* select)/.test(source))
    .map(({ source, database }) => ({
      source,
      steps: database
        .prepare(`explain query plan ${source}`)
        .all(Array.from(source.matchAll(/\?/g), () => null))
        .map(({ detail }) => detail),
    }));
}

async function queriesOfADay() {
  const { world, admin, ann } = await newGame();
  await admin.in({ channelId: 'birds' }).playWith(['heron', 'robin'], { accept: 'list' });
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await admin.run('wordz-admin setup');
  for (const word of ['crane', 'those']) await ann.run('guess', { word });
  await ann.run('wordz stats', { versus: 'admin' });
  await admin.press(await admin.guess('those'), "Everyone's guesses");
  for (const scope of ['channel', 'server']) {
    for (const period of ['week', 'all']) await ann.run('wordz leaderboard', { scope, period });
  }
  await ann.in({ channelId: 'birds' }).guess('heron');
  await world.posts();
  return explain(prepare);
}

describe('the queries of a day of play', () => {
  it('scan no table', async () => {
    const steps = (await queriesOfADay()).flatMap((query) => query.steps);
    expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual([]);
    expect(steps.length).toBeGreaterThan(15);
  });

  it('find results by their date, and so read no history', async () => {
    const steps = (await queriesOfADay()).flatMap((query) => query.steps);
    const ofResults = steps.filter((step) => step.startsWith('SEARCH results'));
    expect(ofResults.filter((step) => !/\bdate[=<>]/.test(step))).toEqual([]);
    expect(ofResults.length).toBeGreaterThan(3);
  });

  it('bind no limit, for which SQLite would plan them anew each time', async () => {
    const limits = (await queriesOfADay()).flatMap(({ source }) => source.match(/limit \S+/) ?? []);
    expect(new Set(limits)).toEqual(new Set(['limit 1', 'limit 40']));
  });
});

it('typed edits of a list scan no table, and search no whole word set', async () => {
  const { admin } = await newGame();
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await admin.playWith(['heron', 'robin', 'stork'], { accept: 'list' });
  await admin.run('wordlist remove', { name: 'club', words: 'heron' });
  await admin.run('wordlist undo', { name: 'club' });
  for (const words of ['swift', 'finch']) await admin.run('wordlist add', { name: 'club', words });
  await admin.guess('swift');

  const steps = explain(prepare).flatMap((query) => query.steps);
  const searches = steps.filter((step) => step.startsWith('SEARCH entries'));
  expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual([]);
  expect(searches.filter((step) => !step.includes('setId=? AND'))).toEqual([]);
  expect(searches.length).toBeGreaterThan(8);
});

it('reminders scan no table, and read no history', async () => {
  const { world, admin, ann } = await newGame();
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await ann.run('wordz remind', { hours: 12 });
  await admin.setUp({ reset_time: '23:00' });
  for (let day = 0; day < 2; day++) await world.posts(DAY);
  await ann.run('wordz remind', { hours: 0 });

  const steps = explain(prepare).flatMap((query) => query.steps);
  expect(steps.filter((step) => /^SCAN|^SEARCH results(?!.*date[=<>])/.test(step))).toEqual([]);
  expect(world.directMessages.sent).toHaveLength(2);
});

it("the winner's role scans no table", async () => {
  const { ann, status, holdersTomorrow } = await annHasRole({ database: await newDatabase() });
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await status();
  await ann.click(await ann.command('wordz privacy', { action: 'delete' }), 'Confirm');
  await holdersTomorrow();
  const steps = explain(prepare).flatMap((query) => query.steps);
  expect(
    steps.filter((step) => /^SCAN (roleGrants|winnerRoles|channels|results)/.test(step)),
  ).toEqual([]);
  expect(steps.filter((step) => step.startsWith('SEARCH roleGrants')).length).toBeGreaterThan(1);
});

it('the archive and the schedule scan no table, and sort no history', async () => {
  const { world, admin, ann } = await newGame();
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await admin.run('wordz-admin schedule', { date: 'tomorrow', word: 'heron' });
  await admin.run('wordz-admin schedule');
  world.wait(2 * DAY);
  await isHousekeepingDue(world.app);
  await ann.type('wordz archive', 'date', 'yesterday');
  await ann.run('wordz archive');
  await ann.guess('heron');
  await ann.run('wordz review');

  const steps = explain(prepare).flatMap((query) => query.steps);
  expect(
    steps.filter((step) => /^SCAN (?!CONSTANT|imports|bars|guilds)|TEMP B-TREE/.test(step)),
  ).toEqual([]);
  expect(steps.join()).toContain('puzzles_in_archive');
  // Only the search for a player's last finished game goes by its owner, and it stops at the first.
  expect(steps.filter((step) => /games_by_owner|moves_by_user/.test(step))).toHaveLength(1);
});

it("a reset, its leaderboards, an export and a recap read no server's history at once", async () => {
  const { world, admin, ann } = await newGame();
  await admin.setUp();
  await ann.guess('those');
  world.wait(DAY);
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  await admin.confirm('wordz-admin leaderboard', { action: 'reset' });
  await admin.run('wordz-admin leaderboard', { action: 'hide', player: 'bob' });
  await admin.run('wordz-admin leaderboard', { action: 'export' });
  for (const scope of ['channel', 'server']) {
    for (const period of ['week', 'all']) await ann.run('wordz leaderboard', { scope, period });
  }
  await world.posts();
  await admin.confirm('wordz-admin leaderboard', { action: 'undo' });

  const steps = explain(prepare).flatMap((query) => query.steps);
  // These are no tables: the export's pages, and one leaderboard's points.
  expect(steps.filter((step) => /^SCAN (?!counted|others|page|parts|today)/.test(step))).toEqual(
    [],
  );
  const ofHistory = steps.filter((step) => /^SEARCH (results|puzzles) /.test(step));
  const bounded = /\b(date|id)[=<>]|\(date,userId\)<|closesAt>|channelId>/;
  expect(ofHistory.filter((step) => !bounded.test(step))).toEqual([]);
  expect(steps.join()).toMatch(/puzzles_by_guild_channel.*\(date,userId\)</);
});
