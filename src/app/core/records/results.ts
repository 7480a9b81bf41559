import type { GameStatus } from '../../../engine/rules/game.js';
import type { Streaks } from '../../../engine/rules/streaks.js';
import type { DateRange } from '../../../engine/time/periods.js';
import type { Mode } from '../settings.js';
import type { Puzzle } from './puzzles.js';

/** A player's part in one daily puzzle. */
export interface Result extends Streaks {
  readonly userId: string;
  readonly channelId: string;
  readonly date: string;
  readonly guildId: string | null;
  /** A game that is still `open` after the reset is unfinished. A reroll makes a game `void`. */
  readonly status: GameStatus | 'void';
  /** The number of guesses used. It is 0 until the game has ended. */
  readonly guesses: number;
  readonly points: number;
  readonly hinted: boolean;
  /** True for the first solo game that the player started in the server on this date. */
  readonly countsInServer: boolean;
}

export type ResultKey = Pick<Result, 'date' | 'userId' | 'channelId'>;

export type DayOutcome = Pick<Result, 'date' | 'status' | 'guesses' | 'hinted'>;

/** A result, with its player's name and what may be told of its puzzle. */
export interface DescribedResult extends Result, Pick<Puzzle, 'mode' | 'closesAt'> {
  readonly name: string | null;
}

export const SCOPES = ['channel', 'server'] as const;

/** One channel's leaderboard or one server's. `placeId` is the id of that channel or server. */
export interface LeaderboardScope {
  readonly scope: (typeof SCOPES)[number];
  readonly placeId: string;
}

/** The sum of a player's results on one leaderboard, kept so that nothing reads a whole history. */
export interface PlayerTotals extends LeaderboardScope {
  readonly userId: string;
  readonly played: number;
  readonly points: number;
  /** How many games were won in one guess, in two, and so on. */
  readonly wins: readonly number[];
}

export interface ResultRepository {
  find(userId: string, channelId: string, date: string): Promise<Result | undefined>;
  /** The player's latest result that is not `open`, up to and including a date. */
  lastEnded(userId: string, channelId: string, upTo: string): Promise<Result | undefined>;
  /** Everyone's results on one daily puzzle, except the void ones. */
  forDay(channelId: string, date: string): Promise<Result[]>;
  /** How a player did in a channel within these dates, in games of any mode or of one. None is void. */
  outcomes(userId: string, channelId: string, dates: DateRange, mode?: Mode): Promise<DayOutcome[]>;
  anyCountsInServer(userId: string, guildId: string, date: string): Promise<boolean>;
  save(result: Result): Promise<void>;
  /** Follows a puzzle to its new date. Such a puzzle has only void results. */
  move(channelId: string, from: string, to: string): Promise<void>;
  /** Whether anyone has a result in the channel, other than a void one, within these dates. */
  anyWithin(channelId: string, dates: DateRange): Promise<boolean>;
  /** The next page of a server's results after this one, newest first, except the void ones. */
  pageInServer(guildId: string, after: ResultKey): Promise<DescribedResult[]>;
  totals(leaderboard: LeaderboardScope, userId: string): Promise<PlayerTotals | undefined>;
  /** The ids of the channels and servers in which the player has totals. */
  placesPlayed(userId: string): Promise<string[]>;
  saveTotals(totals: PlayerTotals): Promise<void>;
}
