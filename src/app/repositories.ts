import type { Channel, Focus, GameKey, GameRecord, Move, Preferences, Puzzle } from './records.js';

export interface ChannelRepository {
  find(id: string): Promise<Channel | undefined>;
}

export interface PuzzleRepository {
  find(id: string): Promise<Puzzle | undefined>;
  /** The channel's daily puzzle of the latest date, open or not. */
  latest(channelId: string): Promise<Puzzle | undefined>;
  /** Fails if the channel already has a daily puzzle of that date. */
  add(puzzle: Puzzle): Promise<void>;
}

/** The words, as written, that a channel has had since it last used up their list. */
export interface DrawRepository {
  used(channelId: string): Promise<string[]>;
  add(channelId: string, word: string): Promise<void>;
  remove(channelId: string, words: readonly string[]): Promise<void>;
}

export interface GameRepository {
  find(key: GameKey): Promise<GameRecord | undefined>;
  save(game: GameRecord): Promise<void>;
  /** In order of turn. */
  moves(key: GameKey): Promise<Move[]>;
  /** Fails if the turn is taken. */
  addMove(move: Move): Promise<void>;
}

export interface PlayerRepository {
  preferences(userId: string): Promise<Preferences | undefined>;
  savePreferences(userId: string, preferences: Preferences): Promise<void>;
  focus(channelId: string, userId: string): Promise<Focus | undefined>;
  saveFocus(focus: Focus): Promise<void>;
  clearFocus(channelId: string, userId: string): Promise<void>;
}

/** Keys that only one caller, in any process, can hold at a time. */
export interface ClaimRepository {
  /** False if the key is still held at `now`. */
  take(key: string, now: number, until: number): Promise<boolean>;
  removeExpired(now: number): Promise<void>;
}

export interface Repositories {
  readonly channels: ChannelRepository;
  readonly puzzles: PuzzleRepository;
  readonly draws: DrawRepository;
  readonly games: GameRepository;
  readonly players: PlayerRepository;
  readonly claims: ClaimRepository;
}

export interface Store {
  /** Runs as if alone, and all or nothing. It resolves once the changes are on disk. */
  transaction<T>(work: (repositories: Repositories) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}
