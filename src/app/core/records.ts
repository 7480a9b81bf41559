// The records that are stored. Each field has its column's name, which a release has fixed. Times
// are milliseconds since 1970, and the ids of users, channels and servers are Discord's.
import type { LetterRules } from '../../engine/language/letters.js';
import type { GameStatus } from '../../engine/rules/game.js';
import type { Hint } from '../../engine/rules/hints.js';
import type { StreakDay, Streaks } from '../../engine/rules/streaks.js';
import type { Schedule } from '../../engine/time/calendar.js';
import type { Accept, ImportMode, WordCounts, WordKind } from '../../words/entries.js';
import type { KindAndMode } from './game-kinds.js';
import type { Rules, Settings } from './settings.js';

export const BOARD_STYLES = ['picture', 'text'] as const;
export const PALETTES = ['standard', 'high-contrast'] as const;

export type Palette = (typeof PALETTES)[number];

/** A channel's settings and state. A channel is stored only once an admin has changed something. */
export interface Channel extends Settings {
  readonly id: string;
  readonly guildId: string | null;
  readonly enabled: boolean;
  /** The bot has lost access to the channel, so only one post a day is tried. */
  readonly postsRefused: boolean;
  /** The bot's permissions here, as the latest interaction showed them. */
  readonly mayPost: boolean;
  readonly mayAttach: boolean;
  /** The date of the new puzzle that the last recap announced. */
  readonly recappedOn: string | null;
}

/** How guesses are judged. A puzzle keeps its own copy, so its boards outlive the list. */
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
  /** When someone last used a command here. It is recorded only once the bot has left. */
  readonly lastUsedAt: number | null;
}

export interface WordList {
  readonly id: string;
  readonly guildId: string;
  readonly name: string;
  /** The name with its case folded. It is unique in a server. */
  readonly nameKey: string;
  readonly versionId: string;
  /** The version that `/wordlist undo` goes back to. */
  readonly previousVersionId: string | null;
}

/** Stored words that versions of a list share. Each entry has the revisions that added and removed it. */
export interface WordSet {
  readonly id: string;
  readonly guildId: string;
  /** The latest revision. The words that the set was made with are revision 0. */
  readonly revision: number;
}

/** A word set as it was at one revision. */
export interface SetRevision {
  readonly setId: string;
  readonly revision: number;
}

/** A list's words and settings at one time. It never changes, so a puzzle can rely on it. */
export interface ListVersion extends Matching, SetRevision, WordCounts {
  readonly id: string;
  readonly guildId: string;
  /** Whether an admin chose `accept`. If not, it follows the language and the guesses. */
  readonly acceptChosen: boolean;
}

/** A list's latest import, kept so that an admin can choose another column of the same file. */
export interface ListImport {
  readonly listId: string;
  readonly id: string;
  /** Where the file can be fetched again. */
  readonly address: string;
  readonly action: ImportMode;
  readonly kind: WordKind;
  /** The `column` option, if it was given. */
  readonly wordColumn: string | null;
  /** The `meanings` option that selects the column which the meanings came from, if any did. */
  readonly meaningColumn: string | null;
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

/** Why Discord will give and take a role for nobody, until someone acts. */
export type RoleRefusal = 'no-bot' | 'deleted' | 'two-factor' | 'forbidden';

/** How the giving of one winner's role stands. */
export interface WinnerRole {
  readonly roleId: string;
  readonly guildId: string;
  /** While a day's winners are gone through in order: which list that is, and how many are done. */
  readonly winnersHash: string | null;
  readonly winnersDone: number;
  /** Why Discord refused the latest try to give or take it. */
  readonly refusal: RoleRefusal | null;
}

/** A winner's role that Wordz has given. It takes a role only from those who have such a record. */
export interface RoleGrant {
  readonly roleId: string;
  readonly userId: string;
  readonly guildId: string;
  /** The date of their latest win. It is null until Discord has confirmed that they have the role. */
  readonly wonOn: string | null;
  /** Set once the player has deleted their data: when this goes, even if the role was not taken. */
  readonly keepUntil: number | null;
}

export interface GameKey {
  readonly puzzleId: string;
  /** Whose game it is: a user, or in co-op the channel. */
  readonly ownerId: string;
}

/** One game on a puzzle. It is stored at the first guess, on giving up, or when its timer starts. */
export interface GameRecord extends GameKey {
  readonly hardMode: boolean;
  readonly gaveUp: boolean;
  readonly shared: boolean;
  readonly hint: Hint | null;
  /** When the player opened a game that is timed, as a challenge is. */
  readonly startedAt: number | null;
  readonly endedAt: number | null;
  /** False for a game begun before players could see each other's daily guesses. It stays private. */
  readonly showable: boolean;
}

export interface Move extends GameKey {
  /** The first guess is turn 1. */
  readonly turn: number;
  /** Null in co-op once that player has had their data deleted. */
  readonly userId: string | null;
  /** The guess as it was typed, less any markup. By sound it holds the sounds too. */
  readonly word: string;
  readonly playedAt: number;
}

export interface Preferences {
  readonly board: (typeof BOARD_STYLES)[number];
  readonly colors: Palette;
  readonly hardMode: boolean;
  /** Others who have finished a daily puzzle may see this player's guesses at it. */
  readonly shareGuesses: boolean;
  /** The language of the player's private replies. Null follows their Discord. */
  readonly language: string | null;
}

/** What a player is called in one server, or in one DM or group DM. */
export interface DisplayName {
  /** The server's id. Outside a server, the channel's. */
  readonly placeId: string;
  readonly userId: string;
  readonly name: string;
}

/** Stops a player from playing a puzzle again after deleting their data in the middle of it. */
export interface DeletionLock {
  readonly puzzleId: string;
  readonly userId: string;
  /** If this was their first game in the server that day: when that date ends in every channel. */
  readonly firstGameUntil: number | null;
}

/** Which of a player's games in a channel `/guess` goes to. */
export interface ActiveGame {
  /** A guess in a thread is stored under the thread too, even while it plays its parent's puzzle. */
  readonly channelId: string;
  readonly userId: string;
  /** The id of the channel's daily puzzle at the time. This record lapses when that closes. */
  readonly dayId: string;
  /** The player's latest puzzle that is not the daily one, such as a practice game. */
  readonly practiceId: string | null;
  /** True if that puzzle was opened or played more recently than the daily one. */
  readonly onPractice: boolean;
  readonly keepUntil: number;
}

/** A player's request for a DM before each reset of a channel. */
export interface Reminder {
  readonly userId: string;
  /** The channel whose puzzle is played. For a thread, that is usually its parent. */
  readonly channelId: string;
  readonly guildId: string | null;
  /** How long before the reset. One that was stopped after today's DM is kept until then, with 0. */
  readonly hours: number;
  /** The locale in which it was asked for, and so is written. */
  readonly locale: string;
  readonly askedAt: number;
  /** The bot's DM with the player, once that has been opened. */
  readonly dmChannelId: string | null;
  /** The puzzle's date and the time of the last DM. They are stored before it is sent. */
  readonly sentOn: string | null;
  readonly sentAt: number | null;
  /** How many have been sent since the player was last seen to have played. */
  readonly unanswered: number;
}

/** What a player is to be told at their next command. */
export interface Notice {
  readonly userId: string;
  readonly kind: 'dms-closed';
}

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

/** A public message that is yet to be sent, or may yet be edited. */
export interface Post {
  readonly id: string;
  readonly puzzleId: string;
  readonly channelId: string;
  /** `live` is the scoreboard, or in co-op the board. */
  readonly kind: 'live' | 'recap';
  /** When the post is next to be sent. While it is `claimed`, when that claim lapses. */
  readonly dueAt: number;
  /** A process is sending it now. */
  readonly claimed: boolean;
  /** The game has moved on since the message was last sent or edited. */
  readonly dirty: boolean;
  readonly messageId: string | null;
  /** Counts the times that the post has had to be sent as a new message. */
  readonly edition: number;
  /** The message that the new one replaces, which is to be deleted. */
  readonly oldMessageId: string | null;
  /** When the message was first sent, if Discord has not yet confirmed it. */
  readonly triedAt: number | null;
  /** Discord has refused its picture. */
  readonly textOnly: boolean;
  /** It has been sent in plain form, and stays so. Otherwise its message, if any, is a card. */
  readonly isPlain: boolean;
  readonly sentAt: number;
  readonly failures: number;
  /** How many times someone has deleted the message. */
  readonly deletions: number;
}

/** Work that is due at a set time. The handler of its kind does it. */
export interface TimedJob {
  /** Only one job can have a key, so work that is scheduled twice is done once. */
  readonly key: string;
  readonly kind: string;
  /** What it concerns. The job is erased with this server's data, and with this user's. */
  readonly guildId: string | null;
  readonly channelId: string | null;
  readonly userId: string | null;
  /** When it is next to run. While it is `claimed`, when that claim lapses. */
  readonly dueAt: number;
  /** A process is running it now. */
  readonly claimed: boolean;
  /** The time for which it was scheduled again while it was running. */
  readonly againAt: number | null;
  /** How many runs in a row have failed. */
  readonly failures: number;
}
