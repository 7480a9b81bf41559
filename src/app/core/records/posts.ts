import type { Mode } from '../settings.js';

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

export type QueuedPost = Pick<Post, 'id' | 'puzzleId' | 'channelId' | 'dueAt'>;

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

export interface PostRepository {
  find(id: string): Promise<Post | undefined>;
  forPuzzle(puzzleId: string, kind: Post['kind']): Promise<Post | undefined>;
  countDue(now: number): Promise<number>;
  /** The first posts of this kind in order of `dueAt`, whether or not that time has come. */
  earliest(kind: Post['kind'], limit: number): Promise<QueuedPost[]>;
  /** The first due live posts, in the same order, that lag behind an open puzzle of this mode. */
  outdatedBoards(mode: Mode, now: number, limit: number): Promise<QueuedPost[]>;
  save(post: Post): Promise<void>;
  remove(id: string): Promise<void>;
}

export interface TimedJobRepository {
  find(key: string): Promise<TimedJob | undefined>;
  /** The first jobs in order of `dueAt`, whether or not that time has come. */
  earliest(limit: number): Promise<TimedJob[]>;
  save(job: TimedJob): Promise<void>;
  remove(key: string): Promise<void>;
}
