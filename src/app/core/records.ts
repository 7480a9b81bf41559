// What is stored. Instants are milliseconds since 1970, and ids of people and places are Discord's.
import type { Schedule } from '../../engine/time/calendar.js';
import type { GameStatus } from '../../engine/rules/game.js';
import type { Hint } from '../../engine/rules/hints.js';
import type { LetterRules } from '../../engine/language/letters.js';
import type { StreakDay, Streaks } from '../../engine/rules/streaks.js';
import type { Accept, ImportMode, WordKind } from '../../words/entries.js';
import type { OfSomeKind } from './game-kinds.js';
import type { Rules, Settings } from './settings.js';

export const BOARD_STYLES = ['picture', 'text'] as const;
export const PALETTES = ['standard', 'high-contrast'] as const;

export type Palette = (typeof PALETTES)[number];

/** Stored only once an admin has changed something. */
export interface Channel extends Settings {
  readonly id: string;
  readonly guildId: string | null;
  readonly enabled: boolean;
  /** The bot has lost access to the channel, so only one post a day is tried. */
  readonly postsRefused: boolean;
  /** What the latest interaction showed that the bot may do. */
  readonly mayPost: boolean;
  readonly mayAttach: boolean;
  /** The date that the last recap opened. */
  readonly recappedOn: string | null;
}

/** How a list is matched. A puzzle keeps its own copy, so its boards outlive the list. */
interface Matching {
  readonly language: string;
  readonly accept: Accept;
  /** The letters to offer, in order, separated by spaces. Empty when there are too many to show. */
  readonly alphabet: string;
}

/** A server that the bot is in, or was in. */
export interface Guild {
  readonly id: string;
  readonly managerRoleId: string | null;
  readonly leftAt: number | null;
  /** Recorded only once the bot has left. */
  readonly lastUsedAt: number | null;
}

export interface WordList {
  readonly id: string;
  readonly guildId: string;
  readonly name: string;
  /** The name without case. Unique in a server. */
  readonly nameKey: string;
  readonly versionId: string;
  /** What `undo` goes back to. */
  readonly previousVersionId: string | null;
}

/** A list's words and settings at one time. It never changes, so a puzzle can rely on it. */
export interface ListVersion extends Matching {
  readonly id: string;
  readonly guildId: string;
  /** Whether an admin chose `accept`. If not, it follows the language and the guesses. */
  readonly acceptChosen: boolean;
  /** How many answers there are of each length. The index is the length. */
  readonly lengths: readonly number[];
  readonly guesses: number;
  /** Entries of every kind. */
  readonly size: number;
}

/** A list's latest import, kept so that an admin can choose another column of the same file. */
export interface ListImport {
  readonly listId: string;
  readonly id: string;
  /** Where the file can be fetched again. */
  readonly address: string;
  readonly action: ImportMode;
  readonly kind: WordKind;
  /** The version before the import. Null if the import created the list. */
  readonly baseVersionId: string | null;
  /** The version after the import. */
  readonly versionId: string;
  readonly keepUntil: number;
}

/** One word to guess, with the rules that held when it was drawn. */
export interface Puzzle extends Rules, Schedule, Matching, StreakDay {
  readonly id: string;
  readonly closesAt: number;
  readonly channelId: string;
  readonly guildId: string | null;
  readonly kind: OfSomeKind['kind'];
  /** For a puzzle that is not daily: who started it, and the length that they asked for. */
  readonly ownerId: string | null;
  readonly askedLength: number | null;
  /** The best that anyone has done. It names nobody, so it outlasts a deletion. */
  readonly progress: 'unplayed' | 'played' | 'voided' | 'solved';
  /** The days running, before this one, on which someone won. */
  readonly channelStreak: number;
  /** The days running, before this one, on which nobody played. */
  readonly idleDays: number;
  /** As written in its list. */
  readonly answer: string;
  readonly letterRules: LetterRules;
  /** Null if the word is from the built-in list of the puzzle's language. */
  readonly listVersionId: string | null;
}

export interface GameKey {
  readonly puzzleId: string;
  /** Whose game it is: a user, or in co-op the channel. */
  readonly ownerId: string;
}

/** Stored at the first guess, or on giving up. */
export interface GameRecord extends GameKey {
  readonly hardMode: boolean;
  readonly gaveUp: boolean;
  readonly shared: boolean;
  readonly hint: Hint | null;
  readonly endedAt: number | null;
}

export interface Move extends GameKey {
  /** From 1. */
  readonly turn: number;
  /** Null in co-op once that player has had their data deleted. */
  readonly userId: string | null;
  /** As typed, less any markup. */
  readonly word: string;
  readonly playedAt: number;
}

export interface Preferences {
  readonly board: (typeof BOARD_STYLES)[number];
  readonly colors: Palette;
  readonly hardMode: boolean;
}

/** What a player is called in one server, or in one DM or group DM. */
export interface DisplayName {
  /** The server's id. Outside a server, the channel's. */
  readonly placeId: string;
  readonly userId: string;
  readonly name: string;
}

/** The marker of a puzzle that someone had started when they deleted their data. */
export interface DeletionLock {
  readonly puzzleId: string;
  readonly userId: string;
  /** Set if it was their first game in the server that day: when that date ends in every channel. */
  readonly firstGameUntil: number | null;
}

/** Which of a player's games in a channel `/guess` goes to. */
export interface ActiveGame {
  /** A move in a thread is noted under the thread too, even while it plays its parent's puzzle. */
  readonly channelId: string;
  readonly userId: string;
  /** The channel's daily puzzle at the time. The focus lapses with it. */
  readonly dayId: string;
  readonly practiceId: string | null;
  /** The practice board was opened or played more recently than the daily one. */
  readonly onPractice: boolean;
  readonly keepUntil: number;
}

/** A player's part in one daily puzzle. */
export interface Result extends Streaks {
  readonly userId: string;
  readonly channelId: string;
  readonly date: string;
  readonly guildId: string | null;
  /** Still `open` after the reset means unfinished. */
  readonly status: GameStatus | 'void';
  /** 0 until the game has ended. */
  readonly guesses: number;
  readonly points: number;
  readonly hinted: boolean;
  /** The first solo game that the player started in the server on this date. */
  readonly countsInServer: boolean;
}

export const SCOPES = ['channel', 'server'] as const;

export interface LeaderboardScope {
  readonly scope: (typeof SCOPES)[number];
  readonly placeId: string;
}

/** The sum of a player's results in a place, so that nothing reads a whole history. */
export interface PlayerTotals extends LeaderboardScope {
  readonly userId: string;
  readonly played: number;
  readonly points: number;
  /** How many games were won in one guess, in two, and so on. */
  readonly wins: readonly number[];
}

/** A public message that is yet to be sent, or may yet be edited. */
export interface Post {
  readonly id: string;
  readonly puzzleId: string;
  readonly channelId: string;
  /** `live` is the scoreboard, or in co-op the board. */
  readonly kind: 'live' | 'recap';
  /** When to look at it next. While it is `claimed`, when the claim lapses. */
  readonly dueAt: number;
  readonly claimed: boolean;
  /** Discord does not have its latest state. */
  readonly dirty: boolean;
  readonly messageId: string | null;
  /** Goes up each time that it must become a new message. */
  readonly edition: number;
  /** An earlier edition, to be deleted. */
  readonly oldMessageId: string | null;
  /** When this edition was first sent without Discord confirming it. */
  readonly triedAt: number | null;
  /** Discord has refused its picture. */
  readonly textOnly: boolean;
  readonly sentAt: number;
  readonly failures: number;
  /** How often someone has deleted it. */
  readonly deletions: number;
}
