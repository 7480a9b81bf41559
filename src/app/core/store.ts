// What the use cases need from a database. `src/storage` implements it. Each file in `records` has
// the records of one subject, and their repositories. A field has its column's name, which a release
// has fixed. Times are milliseconds since 1970, and the ids of users, channels and servers are Discord's.
import type { ChannelRepository, ChatRepository, GuildRepository } from './records/channels.js';
import type { GameRepository } from './records/games.js';
import type { LeaderboardRepository, SeasonRepository } from './records/leaderboards.js';
import type { EntryRepository, ListRepository, VersionRepository } from './records/lists.js';
import type { PlayerRepository } from './records/players.js';
import type { PostRepository, TimedJobRepository } from './records/posts.js';
import type { DeletionLockRepository, PrivacyRepository } from './records/privacy.js';
import type {
  ArchiveRepository,
  DrawRepository,
  PuzzleRepository,
  ScheduledWordRepository,
} from './records/puzzles.js';
import type { NoticeRepository, ReminderRepository } from './records/reminders.js';
import type { ResultRepository } from './records/results.js';
import type { RoleGrantRepository, WinnerRoleRepository } from './records/roles.js';
import type { ClaimRepository, HousekeepingRepository, MemoRepository } from './records/upkeep.js';

export interface Repositories {
  readonly channels: ChannelRepository;
  readonly guilds: GuildRepository;
  readonly lists: ListRepository;
  readonly versions: VersionRepository;
  readonly entries: EntryRepository;
  readonly puzzles: PuzzleRepository;
  readonly draws: DrawRepository;
  readonly archive: ArchiveRepository;
  readonly scheduledWords: ScheduledWordRepository;
  readonly winnerRoles: WinnerRoleRepository;
  readonly roleGrants: RoleGrantRepository;
  readonly games: GameRepository;
  readonly players: PlayerRepository;
  readonly reminders: ReminderRepository;
  readonly notices: NoticeRepository;
  readonly results: ResultRepository;
  readonly leaderboards: LeaderboardRepository;
  readonly seasons: SeasonRepository;
  readonly posts: PostRepository;
  readonly timedJobs: TimedJobRepository;
  readonly privacy: PrivacyRepository;
  readonly chats: ChatRepository;
  readonly deletionLocks: DeletionLockRepository;
  readonly claims: ClaimRepository;
  readonly memos: MemoRepository;
  readonly housekeeping: HousekeepingRepository;
}

/** The database cannot be used just now, and the transaction has changed nothing. The message gives the fix. */
export class StoreUnavailable extends Error {}

/**
 * Says that a transaction touches only a few rows. A store whose database is far away may then read
 * with no transaction open, and check those reads as it saves. Reads made together, as by
 * `Promise.all`, share a round trip. This changes the speed and nothing else.
 */
export interface ShortWork {
  /**
   * Work that only reads, in one round trip, is otherwise not checked. It can then miss a change
   * that is still being committed, even one that counts as earlier than a change that it sees.
   */
  readonly alwaysChecked?: boolean;
  /** The work is about this player's game here, so the rows of that game are read in one go. */
  readonly player?: {
    readonly userId: string;
    readonly channelId: string;
    readonly parentId: string | null;
    readonly guildId: string | null;
  };
}

export interface Store {
  /**
   * Runs `work` as if nothing else were running, and all or nothing. It resolves once the changes
   * are on disk. `work` may be run more than once, and must wait for nothing but the repositories.
   */
  transaction<T>(work: (repositories: Repositories) => Promise<T>, short?: ShortWork): Promise<T>;
  /** Tidies the database itself. SQLite overwrites what has been deleted. */
  scrub?(): Promise<void>;
  /** True once a query has met corruption, which can be in a part that most queries never read. */
  readonly damaged?: boolean;
  close(): Promise<void>;
}
