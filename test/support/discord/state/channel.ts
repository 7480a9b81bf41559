import { PermissionFlagsBits as Can, ChannelType } from 'discord.js';
import type { Guild } from './guild.js';
import { Message } from './message.js';
import { allows, DEFAULT_BOT_PERMISSIONS } from './permissions.js';
import type { Account, World } from './world.js';

export class Channel {
  readonly id: string;
  /** The people in a DM. */
  readonly recipients = new Set<Account>();
  /** True for the bot's own DM with someone. A DM between two people has the same `type`. */
  isBotDm = false;
  threadState: 'open' | 'archived' | 'locked' = 'open';
  /** The person in this DM takes no messages from the bot. Opening the DM still works. */
  closedToBot = false;
  /** AutoMod blocks every public reply to an interaction. */
  blocksReplies = false;
  /** If set, interactions report these permissions for the bot, in place of its real ones. */
  claimedPermissions: bigint | undefined;
  readonly #createdAt: string;
  readonly #messages = new Map<string, Message>();
  #botPermissions: bigint | undefined;
  #lastMessageId: string | null = null;

  constructor(
    private readonly world: World,
    readonly type: ChannelType,
    readonly name: string,
    readonly guild?: Guild,
    readonly parent?: Channel,
  ) {
    this.id = world.nextId();
    this.#createdAt = world.timestamp();
    world.channels.set(this.id, this);
  }

  /** In a thread the bot has the parent's permissions, until the thread is given its own. */
  get botPermissions(): bigint {
    return this.#botPermissions ?? this.parent?.botPermissions ?? DEFAULT_BOT_PERMISSIONS;
  }

  set botPermissions(permissions: bigint) {
    this.#botPermissions = permissions;
  }

  get botPresent(): boolean {
    return this.guild ? this.guild.botJoined : this.isBotDm;
  }

  /** Returns the permission that is needed to post here. */
  get sendPermission(): bigint {
    return this.parent ? Can.SendMessagesInThreads : Can.SendMessages;
  }

  /** Returns the permissions that are needed to read this channel's history. */
  get historyPermissions(): bigint {
    return Can.ReadMessageHistory | (this.type === ChannelType.GuildVoice ? Can.Connect : 0n);
  }

  /** Lists the messages that everyone sees, oldest first. */
  get messages(): Message[] {
    return [...this.#messages.values()].filter(({ ephemeral }) => !ephemeral);
  }

  /** Lists the messages that only one person sees, oldest first. */
  get privateMessages(): Message[] {
    return [...this.#messages.values()].filter(({ ephemeral }) => ephemeral);
  }

  /** As on Discord, this id stays the same when its message is deleted. */
  get lastMessageId(): string | null {
    return this.#lastMessageId;
  }

  botCan(needed: bigint): boolean {
    return this.botPresent && allows(this.botPermissions, needed);
  }

  addThread(name = 'thread'): Channel {
    if (!this.guild || this.type !== ChannelType.GuildText)
      throw new Error('Only a guild text channel has threads.');
    const thread = new Channel(this.world, ChannelType.PublicThread, name, this.guild, this);
    this.guild.tellBot('THREAD_CREATE', { ...thread.toJSON(), newly_created: true });
    return thread;
  }

  /** Posts a message from someone other than the bot. */
  chat(content = 'Hello'): Message {
    const author = this.world.person('someone');
    const message = new Message(this.world, this, { author });
    message.write({ json: { content }, uploads: [] });
    return this.add(message);
  }

  add(message: Message): Message {
    this.#messages.set(message.id, message);
    if (!message.ephemeral) this.#lastMessageId = message.id;
    return message;
  }

  /** Finds ephemeral messages too. */
  findMessage(id: string): Message | undefined {
    return this.#messages.get(id);
  }

  deleteMessage(id: string): void {
    if (!this.#messages.delete(id)) throw new Error(`There is no message ${id} in this channel.`);
  }

  delete(): void {
    for (const channel of this.world.channels.values()) {
      if (channel === this || channel.parent === this) this.world.channels.delete(channel.id);
    }
    this.guild?.tellBot(this.parent ? 'THREAD_DELETE' : 'CHANNEL_DELETE', this.toJSON());
  }

  toJSON(): object {
    const common = { id: this.id, type: this.type, last_message_id: this.#lastMessageId, flags: 0 };
    if (!this.guild) return { ...common, recipients: [...this.recipients] };
    const named = { ...common, guild_id: this.guild.id, name: this.name, rate_limit_per_user: 0 };
    if (!this.parent) return { ...named, parent_id: null, position: 0, nsfw: false, topic: null };
    return {
      ...named,
      parent_id: this.parent.id,
      thread_metadata: {
        archived: false,
        locked: false,
        auto_archive_duration: 1440,
        archive_timestamp: this.#createdAt,
      },
    };
  }
}
