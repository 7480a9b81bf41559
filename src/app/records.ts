// What is stored. Instants are milliseconds since 1970, and ids of people and places are Discord's.
import type { Schedule } from '../engine/calendar.js';
import type { Marking } from '../engine/marks.js';

export const MODES = ['solo', 'coop'] as const;
export const ACCEPTS = ['dictionary', 'list', 'anything'] as const;
export const PALETTES = ['standard', 'high-contrast'] as const;

export type Mode = (typeof MODES)[number];
export type Accept = (typeof ACCEPTS)[number];
export type Palette = (typeof PALETTES)[number];

export interface Settings extends Schedule {
  /** Null for the built-in list. */
  readonly listId: string | null;
  /** 0 for any length. Null follows the list. */
  readonly length: number | null;
  readonly maxGuesses: number;
  readonly mode: Mode;
  readonly hardMode: boolean;
  readonly marking: Marking;
}

/** Stored only once an admin has changed something. */
export interface Channel extends Settings {
  readonly id: string;
  readonly guildId: string | null;
  readonly enabled: boolean;
}

/** How a list is matched. A puzzle keeps its own copy, so its boards outlive the list. */
export interface Matching {
  readonly language: string;
  readonly accept: Accept;
  /** The letters to offer, in order, separated by spaces. Empty when there are too many to show. */
  readonly alphabet: string;
}

/** Stored only once there is something to remember about a server. */
export interface Guild {
  readonly id: string;
  readonly managerRoleId: string | null;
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

/** One word to guess, with the rules that held when it was drawn. */
export interface Puzzle extends Schedule, Matching {
  readonly id: string;
  readonly date: string;
  readonly closesAt: number;
  readonly channelId: string;
  readonly guildId: string | null;
  readonly mode: Mode | 'practice';
  /** As written in its list. */
  readonly answer: string;
  /** Null for the built-in list. */
  readonly listVersionId: string | null;
  readonly maxGuesses: number;
  readonly hardMode: boolean;
  readonly marking: Marking;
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
}

export interface Move extends GameKey {
  /** From 1. */
  readonly turn: number;
  readonly userId: string;
  /** As typed. */
  readonly word: string;
  readonly playedAt: number;
}

export interface Preferences {
  readonly colors: Palette;
  readonly hardMode: boolean;
}

/** The open board that a player last looked at in a channel. */
export interface Focus {
  readonly channelId: string;
  readonly userId: string;
  readonly puzzleId: string;
  /** The channel's daily puzzle at the time. The focus lapses with it. */
  readonly dayId: string;
}
