// Results as others are shown them, and admins' control of that.
import type { Score } from '../../../engine/rules/ranks.js';
import type { DateRange } from '../../../engine/time/periods.js';
import type { ChannelKey } from './channels.js';
import type { Puzzle } from './puzzles.js';
import type { LeaderboardScope, Result } from './results.js';

/** The time since an admin reset a server's leaderboards. Only the latest season counts. */
export interface Season {
  readonly guildId: string;
  /** A server's first reset starts season 1. */
  readonly season: number;
  readonly startedAt: number;
}

/** Where a season begins in one channel, as channels are not all on the same date. */
export interface SeasonStart {
  readonly channelId: string;
  /** The date of the channel's last closed puzzle. An open puzzle's own date can still move. */
  readonly afterDate: string;
}

/** A leaderboard, with the server whose admins control it. */
export interface LeaderboardKey extends LeaderboardScope {
  readonly guildId: string | null;
}

/** Every read of results here leaves out hidden players, and void results. */
export interface LeaderboardRepository {
  dayResults(day: ChannelKey & Pick<Puzzle, 'date'>): Promise<Result[]>;
  /** Everyone's points in the present season, within these dates or in all of it. None is 0. */
  scores(leaderboard: LeaderboardKey, dates: DateRange | undefined): Promise<Score[]>;
  /** For each of these dates on which someone won, the winners' average number of guesses. */
  dailyAverages(channel: ChannelKey, dates: DateRange): Promise<number[]>;
  isHidden(guildId: string, userId: string): Promise<boolean>;
  /** The ids of the server's hidden players, in a fixed order. */
  hiddenIds(guildId: string): Promise<string[]>;
  hide(guildId: string, userId: string): Promise<void>;
  show(guildId: string, userId: string): Promise<void>;
}

export interface SeasonRepository {
  /** The present season. A server that has never reset its leaderboards has none. */
  latest(guildId: string): Promise<Season | undefined>;
  find(guildId: string, season: number): Promise<Season | undefined>;
  /** The ids of the server's channels that have had a daily puzzle, set up or not. */
  channelsPlayed(guildId: string): Promise<string[]>;
  starts(season: Season): Promise<SeasonStart[]>;
  /**
   * Starts a season. The points so far on each leaderboard are set aside, except those of the open
   * puzzles, whose dates are all within `openDates`.
   */
  add(season: Season, starts: readonly SeasonStart[], openDates: DateRange): Promise<void>;
  remove(season: Season): Promise<void>;
}
