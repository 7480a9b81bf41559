// Every stored table. Saving, copying, a player's export and all erasure follow from this file.
import type { Kysely } from 'kysely';
import type { Channel, Guild } from '../app/core/records/channels.js';
import type { GameRecord, Move } from '../app/core/records/games.js';
import type { Season, SeasonStart } from '../app/core/records/leaderboards.js';
import type { ListImport, ListVersion, WordList, WordSet } from '../app/core/records/lists.js';
import type { ActiveGame, DisplayName, Preferences } from '../app/core/records/players.js';
import type { Post, TimedJob } from '../app/core/records/posts.js';
import type { DeletionLock } from '../app/core/records/privacy.js';
import type { Puzzle, ScheduledWord } from '../app/core/records/puzzles.js';
import type { Notice, Reminder } from '../app/core/records/reminders.js';
import type { PlayerTotals, Result } from '../app/core/records/results.js';
import type { RoleGrant, WinnerRole } from '../app/core/records/roles.js';
import { RULE_NAMES, SETTING_NAMES, type SettingName } from '../app/core/settings.js';
import type { Entry } from '../words/entries.js';

/** What each table holds. Columns are named as the fields of these records are. */
export interface Records {
  guilds: Guild;
  blocks: { guildId: string; word: string };
  lists: WordList;
  wordSets: WordSet;
  versions: ListVersion;
  entries: Entry & { setId: string; addedIn: number; removedIn: number | null };
  imports: ListImport;
  openings: { versionId: string; rules: string; opening: string };
  channels: Channel;
  draws: { channelId: string; word: string };
  scheduledWords: ScheduledWord;
  winnerRoles: WinnerRole;
  roleGrants: RoleGrant;
  puzzles: Puzzle;
  games: GameRecord;
  moves: Move;
  posts: Post;
  jobs: TimedJob;
  bars: DeletionLock;
  results: Result;
  standings: PlayerTotals;
  hiddenPlayers: { guildId: string; userId: string };
  seasons: Season;
  seasonStarts: SeasonStart & Pick<Season, 'guildId' | 'season'>;
  pointsBeforeSeason: Omit<PlayerTotals, 'played' | 'wins'> & Pick<Season, 'guildId' | 'season'>;
  players: Preferences & { userId: string };
  names: DisplayName;
  focus: ActiveGame;
  reminders: Reminder;
  notices: Notice;
  memos: { key: string; value: string };
  claims: { key: string; until: number };
  receipts: { id: string; committed: boolean };
}

export type TableName = keyof Records;

/** How a table's rows belong to a player. */
interface Personal<Column> {
  /** The column, or each column, that holds a player's id. It must have an index. */
  readonly column: Column | readonly Column[];
  /** On a deletion the rows go, or lose the id, or are kept until housekeeping removes them. */
  readonly onDeletion: 'remove' | 'anonymize' | 'keep';
  /** The field of the export that tells of these rows. By default they go under the table's name. */
  readonly exportedIn?: 'games' | 'preferences';
  /** Columns that the export leaves out. */
  readonly secret?: readonly Column[];
  /** The column by which the export sorts them. */
  readonly order?: Column;
}

export interface Table<Column extends string = string> {
  readonly key: readonly Column[];
  /** The columns that are not part of the key. */
  readonly columns: readonly Column[];
  /** The columns that hold JSON. */
  readonly json?: readonly Column[];
  /** The record's settings. Any that has no column is stored in a JSON column named `settings`. */
  readonly settings?: readonly SettingName[];
  readonly personal?: Personal<Column>;
  /** The rows go when the server or the channel that this column names is erased. */
  readonly serverColumn?: Column;
  readonly channelColumn?: Column;
}

const RULE_COLUMNS = ['maxGuesses', 'mode', 'hardMode', 'marking', 'hints'] as const;
const SCHEDULE_COLUMNS = ['timezone', 'resetMinute'] as const;
const REMOVED = { column: 'userId', onDeletion: 'remove' } as const;

/** Each table comes after those that it refers to. Foreign keys delete its rows along with theirs. */
// prettier-ignore
export const TABLES: { readonly [Name in TableName]: Table<keyof Records[Name] & string> } = {
  guilds: { key: ['id'], columns: ['managerRoleId', 'leftAt', 'lastUsedAt'], serverColumn: 'id' },
  blocks: { key: ['guildId', 'word'], columns: [], serverColumn: 'guildId' },
  lists: {
    key: ['id'],
    columns: ['guildId', 'name', 'nameKey', 'versionId', 'previousVersionId'],
    serverColumn: 'guildId',
  },
  // A word set can be large, so housekeeping removes it in pages once no version refers to it.
  wordSets: { key: ['id'], columns: ['guildId', 'revision'] },
  versions: {
    key: ['id'],
    columns: [
      'guildId', 'setId', 'revision', 'language', 'accept', 'acceptChosen', 'alphabet', 'lengths',
      'guesses', 'size', 'letterCounts', 'nextSequence',
    ],
    json: ['lengths', 'letterCounts'],
  },
  entries: {
    key: ['setId', 'position', 'addedIn'],
    columns: ['removedIn', 'kind', 'text', 'key', 'sequence', 'meaning'],
  },
  imports: {
    key: ['listId'],
    columns: [
      'id', 'address', 'action', 'kind', 'wordColumn', 'meaningColumn', 'baseVersionId',
      'versionId', 'keepUntil',
    ],
  },
  openings: { key: ['versionId', 'rules'], columns: ['opening'] },
  channels: {
    key: ['id'],
    columns: [
      'guildId', 'enabled', 'listId', 'length', 'announce', 'pingRoleId', 'postsRefused', 'mayPost',
      'mayAttach', 'recappedOn', ...RULE_COLUMNS, ...SCHEDULE_COLUMNS,
    ],
    settings: SETTING_NAMES,
    serverColumn: 'guildId',
  },
  draws: { key: ['channelId', 'word'], columns: [], channelColumn: 'channelId' },
  // The setter's id stays after a deletion, or they could play their own word ranked.
  scheduledWords: {
    key: ['channelId', 'date'],
    columns: ['guildId', 'userId', 'word', 'clue', 'closesAt'],
    personal: { column: 'userId', onDeletion: 'keep', order: 'date' },
    serverColumn: 'guildId',
  },
  winnerRoles: {
    key: ['roleId'],
    columns: ['guildId', 'winnersHash', 'winnersDone', 'refusal'],
    serverColumn: 'guildId',
  },
  // The id stays after a deletion until the role has been taken back, or until `keepUntil`.
  roleGrants: {
    key: ['roleId', 'userId'],
    columns: ['guildId', 'wonOn', 'keepUntil'],
    personal: { column: 'userId', onDeletion: 'keep' },
    serverColumn: 'guildId',
  },
  puzzles: {
    key: ['id'],
    columns: [
      'kind', 'channelId', 'guildId', 'date', 'closesAt', 'ownerId', 'askedLength', 'streakFrom',
      'excused', 'progress', 'channelStreak', 'idleDays', 'answer', 'listVersionId', 'language',
      'letterRules', 'accept', 'alphabet', 'isChosen', 'clue', 'invitedId', 'askedListId',
      'meaning', ...RULE_COLUMNS, ...SCHEDULE_COLUMNS,
    ],
    settings: RULE_NAMES,
    personal: { column: ['ownerId', 'invitedId'], onDeletion: 'remove', secret: ['answer', 'meaning'] },
    serverColumn: 'guildId',
  },
  games: {
    key: ['puzzleId', 'ownerId'],
    columns: ['hardMode', 'gaveUp', 'shared', 'hint', 'startedAt', 'endedAt', 'showable'],
    json: ['hint'],
    personal: { column: 'ownerId', onDeletion: 'remove', exportedIn: 'games' },
  },
  // The moves of a player's own games go with the games. Those left are on co-op boards.
  moves: {
    key: ['puzzleId', 'ownerId', 'turn'],
    columns: ['userId', 'word', 'playedAt'],
    personal: { column: 'userId', onDeletion: 'anonymize', exportedIn: 'games' },
  },
  posts: {
    key: ['id'],
    columns: [
      'puzzleId', 'channelId', 'kind', 'dueAt', 'claimed', 'dirty', 'messageId', 'edition',
      'oldMessageId', 'triedAt', 'textOnly', 'isPlain', 'sentAt', 'failures', 'deletions',
    ],
  },
  jobs: {
    key: ['key'],
    columns: ['kind', 'guildId', 'channelId', 'userId', 'dueAt', 'claimed', 'againAt', 'failures'],
    personal: { ...REMOVED, secret: ['claimed', 'againAt', 'failures'] },
    serverColumn: 'guildId',
  },
  // These are the deletion locks.
  bars: {
    key: ['puzzleId', 'userId'],
    columns: ['firstGameUntil'],
    personal: { column: 'userId', onDeletion: 'keep' },
  },
  results: {
    key: ['userId', 'channelId', 'date'],
    columns: [
      'guildId', 'status', 'guesses', 'points', 'hinted', 'streak', 'bestStreak', 'countsInServer',
    ],
    personal: { ...REMOVED, order: 'date' },
    serverColumn: 'guildId',
  },
  // These are the players' totals.
  standings: {
    key: ['placeId', 'scope', 'userId'],
    columns: ['played', 'points', 'wins'],
    json: ['wins'],
    personal: REMOVED,
    serverColumn: 'placeId',
    channelColumn: 'placeId',
  },
  // The id stays after a deletion, or a cheat could put themselves back on the leaderboards.
  hiddenPlayers: {
    key: ['guildId', 'userId'],
    columns: [],
    personal: { column: 'userId', onDeletion: 'keep' },
    serverColumn: 'guildId',
  },
  seasons: { key: ['guildId', 'season'], columns: ['startedAt'], serverColumn: 'guildId' },
  seasonStarts: {
    key: ['channelId', 'season'],
    columns: ['guildId', 'afterDate'],
    serverColumn: 'guildId',
  },
  // A season's leaderboard is the totals less these, so a guess need know nothing of seasons.
  pointsBeforeSeason: {
    key: ['placeId', 'scope', 'season', 'userId'],
    columns: ['guildId', 'points'],
    personal: { ...REMOVED, order: 'season' },
    serverColumn: 'guildId',
  },
  players: {
    key: ['userId'],
    columns: ['board', 'colors', 'hardMode', 'shareGuesses', 'language'],
    personal: { ...REMOVED, exportedIn: 'preferences' },
  },
  names: { key: ['placeId', 'userId'], columns: ['name'], personal: REMOVED, serverColumn: 'placeId' },
  // These are the players' active games.
  focus: {
    key: ['userId', 'channelId'],
    columns: ['dayId', 'practiceId', 'onPractice', 'keepUntil'],
    personal: REMOVED,
  },
  reminders: {
    key: ['userId', 'channelId'],
    columns: ['guildId', 'hours', 'locale', 'askedAt', 'dmChannelId', 'sentOn', 'sentAt', 'unanswered'],
    personal: { ...REMOVED, order: 'askedAt' },
    serverColumn: 'guildId',
  },
  notices: { key: ['userId'], columns: ['kind'], personal: REMOVED },
  memos: { key: ['key'], columns: ['value'] },
  claims: { key: ['key'], columns: ['until'] },
  receipts: { key: ['id'], columns: ['committed'] },
};

export const ALL_TABLES = Object.entries(TABLES) as [TableName, Table][];

/** A record as the database holds it, with JSON as text. */
export type Row<Name extends TableName> = {
  [Field in keyof Records[Name]]: Records[Name][Field] extends string | number | boolean | null
    ? Records[Name][Field]
    : string | null;
};

export type Schema = { [Name in TableName]: Row<Name> };
export type Db = Kysely<Schema>;

export type AnyRow = Record<string, unknown>;

/** For code that serves every table. Kysely's types cannot follow a table that is a variable. */
export function anyTables(db: Db): Kysely<Record<string, AnyRow>> {
  return db as unknown as Kysely<Record<string, AnyRow>>;
}
