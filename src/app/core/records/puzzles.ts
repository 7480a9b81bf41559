import type { LetterRules } from '../../../engine/language/letters.js';
import type { StreakDay } from '../../../engine/rules/streaks.js';
import type { Schedule } from '../../../engine/time/calendar.js';
import type { ExtraKindName, KindAndMode } from '../game-kinds.js';
import type { Rules } from '../settings.js';
import type { Matching } from './lists.js';

/** A date that is later than any puzzle's. */
export const END_OF_TIME = '9999-12-31';

/** One word to guess, with the rules that held when it was drawn. */
export interface Puzzle extends Rules, Schedule, Matching, StreakDay {
  readonly id: string;
  readonly closesAt: number;
  readonly channelId: string;
  readonly guildId: string | null;
  readonly kind: KindAndMode['kind'];
  /** For a puzzle that is not daily: who started it, and the length and list that they asked for. */
  readonly ownerId: string | null;
  readonly askedLength: number | null;
  readonly askedListId: string | null;
  /** For a challenge to one player: who that is. */
  readonly invitedId: string | null;
  /** The furthest that anyone has got. It names nobody, so it stays when a player's data is deleted. */
  readonly progress: 'unplayed' | 'played' | 'voided' | 'solved';
  /** How many days in a row someone in the channel had won, before this one. */
  readonly channelStreak: number;
  /** How many days in a row nobody had played, before this one. */
  readonly idleDays: number;
  /** The word to guess, as its list writes it. By sound it holds the sounds too: see `plainWord`. */
  readonly answer: string;
  /** The meaning that the server's list gave the word. It is as secret as the word. */
  readonly meaning: string | null;
  /** True if a person chose the word. It then need not be in any list. */
  readonly isChosen: boolean;
  /** What that person wrote to go with the word. The board shows it from the start. */
  readonly clue: string | null;
  readonly letterRules: LetterRules;
  /** Null if the word is from the built-in list of the puzzle's language. */
  readonly listVersionId: string | null;
}

/** The word that an admin has set for one date in a channel. It is kept until that day has closed. */
export interface ScheduledWord {
  readonly channelId: string;
  readonly date: string;
  readonly guildId: string;
  /** The setter, who plays that day unranked. */
  readonly userId: string;
  /** The word as it was typed. */
  readonly word: string;
  readonly clue: string | null;
  /** When its day will close, by the channel's present time zone and reset time. */
  readonly closesAt: number;
}

export interface PuzzleRepository {
  find(id: string): Promise<Puzzle | undefined>;
  /** The channel's daily puzzle of the latest date, open or not; or the latest before a date. */
  latest(channelId: string, before?: string): Promise<Puzzle | undefined>;
  /** The puzzle, of any kind, of the game that the player finished last in this channel. */
  lastFinishedBy(userId: string, channelId: string): Promise<Puzzle | undefined>;
  /** The server's open daily puzzles. */
  openIn(guildId: string, now: number): Promise<Puzzle[]>;
  /** The puzzles of one kind that the player has started or set, open or not. */
  ownedBy(ownerId: string, kind: ExtraKindName): Promise<Puzzle[]>;
  /** Fails if the channel already has a daily puzzle of that date. */
  add(puzzle: Puzzle): Promise<void>;
  replace(id: string, puzzle: Puzzle): Promise<void>;
  remove(id: string): Promise<void>;
  removeClosed(kind: ExtraKindName, closedBy: number): Promise<void>;
}

/** The answers that each channel has had since it last used up its list, as they are written. */
export interface DrawRepository {
  used(channelId: string): Promise<string[]>;
  add(channelId: string, word: string): Promise<void>;
  remove(channelId: string, words: readonly string[]): Promise<void>;
}

export interface ArchiveKey {
  readonly userId: string;
  readonly channelId: string;
}

/** A channel's past daily puzzles, and the copies on which players play them. */
export interface ArchiveRepository {
  findDay(channelId: string, date: string): Promise<Puzzle | undefined>;
  findCopy(key: ArchiveKey, date: string): Promise<Puzzle | undefined>;
  /** Whether the player guessed at that date's daily puzzle, or gave it up. */
  hasPlayedDay(key: ArchiveKey, date: string): Promise<boolean>;
  /** The closed days before a date, latest first, that they neither played nor finished as a copy. */
  datesLeft(key: ArchiveKey, before: string, now: number, limit: number): Promise<string[]>;
}

/** A channel's scheduled words come in order of date. */
export interface ScheduledWordRepository {
  find(channelId: string, date: string): Promise<ScheduledWord | undefined>;
  /** Those of this date and earlier. */
  upTo(channelId: string, date: string): Promise<ScheduledWord[]>;
  inChannel(channelId: string): Promise<ScheduledWord[]>;
  /** The ids of the channels in which this admin has set a word. */
  channelsOf(userId: string): Promise<string[]>;
  /** Any one, in any channel, whose day has closed. */
  firstClosedBy(now: number): Promise<ScheduledWord | undefined>;
  save(word: ScheduledWord): Promise<void>;
  remove(channelId: string, date: string): Promise<void>;
}
