// Works out results from the games, and totals from the results, and compares them with those stored.
import { sum } from '../../../src/engine/sum.js';
import type { Row } from '../../../src/storage/schema.js';
import type { Tables } from './database.js';
import { findGame, isCoop } from './secrets.js';

type Result = Row<'results'>;

const leaderboardsOf = ({ userId, channelId, guildId, countsInServer }: Result) => [
  `${userId} in channel ${channelId}`,
  ...(countsInServer ? [`${userId} in server ${guildId}`] : []),
];
const leaderboardOf = ({ userId, scope, placeId }) => `${userId} in ${scope} ${placeId}`;
const pointsIn = (results: Result[]) => sum(results.map(({ points }) => points));

function differences(what: string, stored: Map<string, unknown>, expected: Map<string, unknown>) {
  return [...new Set([...stored.keys(), ...expected.keys()])]
    .filter((key) => stored.get(key) !== expected.get(key))
    .map((key) => `${what} of ${key}: ${stored.get(key)} is stored, not ${expected.get(key)}`);
}

function byLeaderboard<T>(results: Result[], total: (results: Result[]) => T): [string, T][] {
  const groups = new Map<string, Result[]>();
  for (const result of results)
    for (const key of leaderboardsOf(result)) groups.set(key, [...(groups.get(key) ?? []), result]);
  return [...groups].map(([key, group]) => [key, total(group)]);
}

/** `setters` has who chose each word, since a setter plays unranked. */
function wrongResults(tables: Tables, counted: Result[], setters: ReadonlyMap<string, string>) {
  const expected = new Map<string, string>();
  const days = new Map(tables.puzzles.map((each) => [each.id, each]));
  for (const { puzzleId, ownerId } of tables.games) {
    const puzzle = days.get(puzzleId);
    if (puzzle.kind !== 'daily') continue;
    const { status, guesses, hinted } = findGame(tables, puzzle, ownerId);
    const points = status === 'won' ? Math.max(1, 7 - guesses.length - Number(hinted)) : 0;
    const players = isCoop(puzzle) ? guesses.map(({ userId }) => userId) : [ownerId];
    for (const userId of players.filter((id) => id && id !== setters.get(puzzle.id)))
      expected.set(`${userId} in ${puzzle.channelId} on ${puzzle.date}`, `${status} ${points}`);
  }
  const stored = counted.map(
    ({ userId, channelId, date, status, points }) =>
      [`${userId} in ${channelId} on ${date}`, `${status} ${points}`] as const,
  );
  return differences('The result', new Map(stored), expected);
}

function wrongTotals({ standings }: Tables, counted: Result[]) {
  const describe = (played: number, points: number, wins: number[]) =>
    `${played} played, ${points} points, wins in [${wins.sort((a, b) => a - b)}]`;
  const expected = byLeaderboard(counted, (results) => {
    const wins = results.filter(({ status }) => status === 'won').map(({ guesses }) => guesses);
    return describe(results.length, pointsIn(results), wins);
  });
  const stored = standings.map((row) => {
    const wins = JSON.parse(row.wins).flatMap((count, index) => Array(count).fill(index + 1));
    return [leaderboardOf(row), describe(row.played, row.points, wins)] as const;
  });
  const unlessEmpty = stored.filter(([, totals]) => totals !== describe(0, 0, []));
  return differences('The totals', new Map(unlessEmpty), new Map(expected));
}

function wrongSeasons({ seasons, seasonStarts, pointsBeforeSeason }: Tables, counted: Result[]) {
  return seasons.flatMap(({ season }) => {
    const starts = seasonStarts.filter((each) => each.season === season);
    const before = counted.filter(({ channelId, date }) =>
      starts.some((start) => start.channelId === channelId && date <= start.afterDate),
    );
    const stored = pointsBeforeSeason.filter((each) => each.season === season && each.points);
    return differences(
      `The points before season ${season}`,
      new Map(stored.map((row) => [leaderboardOf(row), row.points])),
      new Map(byLeaderboard(before, pointsIn).filter(([, points]) => points)),
    );
  });
}

function countedTwice(counted: Result[]) {
  return counted
    .filter(({ countsInServer }) => countsInServer)
    .map(({ userId, date }) => `${userId} has two games that count in the server on ${date}`)
    .filter((each, index, all) => all.indexOf(each) !== index);
}

export function wrongSums(tables: Tables, setters: ReadonlyMap<string, string>): string[] {
  const counted = tables.results.filter(({ status }) => status !== 'void');
  return [
    ...wrongResults(tables, counted, setters),
    ...wrongTotals(tables, counted),
    ...wrongSeasons(tables, counted),
    ...countedTwice(counted),
  ];
}
