import type { Settings } from '../settings.js';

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

/** The fields by which another record, such as a puzzle, names its channel. */
export interface ChannelKey {
  readonly channelId: string;
  readonly guildId: string | null;
}

/** A server that the bot is in, or was in. */
export interface Guild {
  readonly id: string;
  readonly managerRoleId: string | null;
  readonly leftAt: number | null;
  /** When someone last used a command here. It is recorded only once the bot has left. */
  readonly lastUsedAt: number | null;
}

export interface ChannelRepository {
  find(id: string): Promise<Channel | undefined>;
  inGuild(guildId: string): Promise<Channel[]>;
  save(channel: Channel): Promise<void>;
}

export interface GuildRepository {
  find(id: string): Promise<Guild | undefined>;
  save(guild: Guild): Promise<void>;
  /** The ids of the servers that the bot is in. */
  joined(): Promise<string[]>;
  /** The ids of the servers that the bot had left by then, and that nobody has used since. */
  abandonedBy(instant: number): Promise<string[]>;
  /** Erases a few days of a server's data, or if none are left, the rest of it. */
  eraseSome(id: string): Promise<void>;
  /** The words that admins have blocked from being answers, as they typed them. */
  blocked(guildId: string): Promise<string[]>;
  block(guildId: string, word: string): Promise<void>;
  unblock(guildId: string, words: readonly string[]): Promise<void>;
}

/** Chats are DMs and group DMs. They belong to no server, so they are erased by their own rule. */
export interface ChatRepository {
  /** The ids of the chats in which the player has played or looked at a board. */
  visitedBy(userId: string): Promise<string[]>;
  /** The ids of the chats with a puzzle that closed between two times. */
  closedBetween(after: number, by: number): Promise<string[]>;
  /**
   * Erases a chat's daily puzzles and drawn words, unless someone has a result there. A puzzle that
   * had not closed by then stays while it is someone's active game, or is locked to someone.
   */
  eraseIfEmpty(channelId: string, closedBy: number): Promise<void>;
}
