// Keeps each player's results, and the totals that sum them, in step with the games.
import { gameStatus } from '../../engine/rules/game.js';
import { pointsFor } from '../../engine/rules/points.js';
import { type Streaks, streaksAfter } from '../../engine/rules/streaks.js';
import { addDays } from '../../engine/time/calendar.js';
import type { Actor, Transaction } from '../core/app.js';
import { saveName } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { LeaderboardScope, PlayerTotals, Result } from '../core/records/results.js';
import { refreshLivePost } from '../puzzles/timed/schedule-posts.js';
import { type Board, listPlayers } from './boards.js';

const BEST_FIRST: readonly Result['status'][] = ['won', 'open', 'lost', 'gave-up'];

/** The order in which players are listed: winners, those still playing, and then the rest. */
export function compareStatuses(one: Result['status'], other: Result['status']): number {
  return BEST_FIRST.indexOf(one) - BEST_FIRST.indexOf(other);
}

function compareResults(one: Result, other: Result): number {
  return (
    compareStatuses(one.status, other.status) ||
    one.guesses - other.guesses ||
    Number(one.hinted) - Number(other.hinted)
  );
}

/** A day's results, best first, without those of hidden players. */
export async function resultsInOrder(tx: Transaction, puzzle: Puzzle): Promise<Result[]> {
  return (await tx.leaderboards.dayResults(puzzle)).sort(compareResults);
}

export function emptyTotals(leaderboard: LeaderboardScope, userId: string): PlayerTotals {
  return { userId, played: 0, points: 0, wins: [], ...leaderboard };
}

function addToTotals(totals: PlayerTotals, result: Result | undefined, sign: 1 | -1): PlayerTotals {
  if (!result || result.status === 'void') return totals;
  const won = result.status === 'won' ? result.guesses : 0;
  const wins = Array.from(
    { length: Math.max(totals.wins.length, won) },
    (_, index) => (totals.wins[index] ?? 0) + (index + 1 === won ? sign : 0),
  );
  const [played, points] = [totals.played + sign, totals.points + sign * result.points];
  return { ...totals, played, points, wins };
}

/** A new result, with the totals that it leads to. The two are only ever saved together. */
interface ResultChange {
  readonly result: Result;
  readonly totals: readonly PlayerTotals[];
}

async function loadTotals(
  tx: Transaction,
  { channelId, guildId }: Puzzle,
  userId: string,
): Promise<PlayerTotals[]> {
  const leaderboards: LeaderboardScope[] = [{ scope: 'channel', placeId: channelId }];
  if (guildId) leaderboards.push({ scope: 'server', placeId: guildId });
  return Promise.all(
    leaderboards.map(
      async (each) => (await tx.results.totals(each, userId)) ?? emptyTotals(each, userId),
    ),
  );
}

function replaceResult(
  totals: readonly PlayerTotals[],
  old: Result | undefined,
  result: Result,
): ResultChange {
  const counted = totals.filter(({ scope }) => scope === 'channel' || result.countsInServer);
  return {
    result,
    totals: counted.map((each) => addToTotals(addToTotals(each, old, -1), result, 1)),
  };
}

async function saveChange(tx: Transaction, { result, totals }: ResultChange): Promise<void> {
  await tx.results.save(result);
  for (const each of totals) await tx.results.saveTotals(each);
}

async function streaksAfterResult(
  tx: Transaction,
  puzzle: Puzzle,
  userId: string,
  ending: 'won' | 'lost' | 'void',
): Promise<Streaks> {
  const last = await tx.results.lastEnded(userId, puzzle.channelId, addDays(puzzle.date, -1));
  return streaksAfter(last, puzzle, ending);
}

async function isFirstInServer(tx: Transaction, puzzle: Puzzle, userId: string): Promise<boolean> {
  const { guildId, date } = puzzle;
  if (!gameKind(puzzle).countsInServer || !guildId) return false;
  return !(
    (await tx.results.anyCountsInServer(userId, guildId, date)) ||
    (await tx.deletionLocks.wasFirstGame(userId, guildId, date))
  );
}

/** Gives undefined if the player's result stays as it is, as it does after a middle guess. */
async function findResultChange(
  tx: Transaction,
  { puzzle, game }: Board,
  userId: string,
): Promise<ResultChange | undefined> {
  const { channelId, guildId, date } = puzzle;
  const old = await tx.results.find(userId, channelId, date);
  const status = gameStatus(game);
  if (old?.status === status) return undefined;

  const [totals, countsInServer, streaks] = await Promise.all([
    loadTotals(tx, puzzle, userId),
    old?.status === 'open' ? old.countsInServer : isFirstInServer(tx, puzzle, userId),
    status === 'open'
      ? { streak: 0, bestStreak: 0 }
      : streaksAfterResult(tx, puzzle, userId, status === 'won' ? 'won' : 'lost'),
  ]);
  const score = {
    status,
    guesses: status === 'open' ? 0 : game.guesses.length,
    points: pointsFor(game),
    hinted: game.hinted,
    ...streaks,
  };
  return replaceResult(totals, old, { userId, channelId, date, guildId, countsInServer, ...score });
}

/** Updates results, the puzzle's progress and the scoreboard. Pass the board after the move. */
export async function recordProgress(
  tx: Transaction,
  actor: Actor,
  channel: Channel,
  board: Board,
): Promise<void> {
  if (!gameKind(board.puzzle).isDaily) return;
  const ranked = listPlayers(board).filter((id) => id !== board.setterId);
  if (ranked.length === 0 && !gameKind(board.puzzle).isShared) return;
  await saveName(tx, actor);
  const changes = await Promise.all(ranked.map((id) => findResultChange(tx, board, id)));
  for (const change of changes) if (change) await saveChange(tx, change);
  const { puzzle, game } = board;
  const progress = gameStatus(game) === 'won' || puzzle.progress === 'solved' ? 'solved' : 'played';
  if (ranked.length > 0 && progress !== puzzle.progress)
    await tx.puzzles.replace(puzzle.id, { ...puzzle, progress });
  await refreshLivePost(tx, channel, puzzle);
}

/** Voids a puzzle's results. A void game earns nothing, but keeps its player's streak going. */
export async function voidResults(tx: Transaction, puzzle: Puzzle): Promise<void> {
  for (const result of await tx.results.forDay(puzzle.channelId, puzzle.date)) {
    const streaks = await streaksAfterResult(tx, puzzle, result.userId, 'void');
    const voided: Result = { ...result, ...streaks, status: 'void', points: 0 };
    await saveChange(
      tx,
      replaceResult(await loadTotals(tx, puzzle, result.userId), result, voided),
    );
  }
}
