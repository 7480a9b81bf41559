import type { GameRecord, Move } from './games.js';
import type { Puzzle } from './puzzles.js';

/** Stops a player from playing a puzzle again after deleting their data in the middle of it. */
export interface DeletionLock {
  readonly puzzleId: string;
  readonly userId: string;
  /** If this was their first game in the server that day: when that date ends in every channel. */
  readonly firstGameUntil: number | null;
}

/** A game that someone took part in. In co-op, `moves` has only their own. */
export interface PlayedGame {
  readonly record: GameRecord;
  readonly puzzle: Pick<Puzzle, 'channelId' | 'date' | 'kind' | 'mode' | 'answer' | 'closesAt'>;
  readonly moves: readonly Move[];
}

/** All that is stored about one person. */
export interface PrivacyRepository {
  /** The player's games, of every kind. */
  games(userId: string): Promise<PlayedGame[]>;
  /** The player's records besides games and preferences, by the name of the table. */
  otherRecords(userId: string): Promise<Record<string, object[]>>;
  /** The puzzles that the player has started, and that close after the given time. */
  startedPuzzles(userId: string, closingAfter: number): Promise<Puzzle[]>;
  /** Erases the player's records. Their co-op guesses stay, with no name on them. */
  erase(userId: string): Promise<void>;
}

export interface DeletionLockRepository {
  save(lock: DeletionLock): Promise<void>;
  isLocked(puzzleId: string, userId: string): Promise<boolean>;
  /** Whether the player's first game in the server on this date was one that they have deleted. */
  wasFirstGame(userId: string, guildId: string, date: string): Promise<boolean>;
  removeExpired(now: number): Promise<void>;
}
