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

export type ReminderKey = Pick<Reminder, 'userId' | 'channelId'>;

/** What a player is to be told at their next command. */
export interface Notice {
  readonly userId: string;
  readonly kind: 'dms-closed';
}

export interface ReminderRepository {
  find(key: ReminderKey): Promise<Reminder | undefined>;
  ofPlayer(userId: string): Promise<Reminder[]>;
  inChannel(channelId: string): Promise<Reminder[]>;
  save(reminder: Reminder): Promise<void>;
  remove(key: ReminderKey): Promise<void>;
}

export interface NoticeRepository {
  find(userId: string): Promise<Notice | undefined>;
  save(notice: Notice): Promise<void>;
  remove(userId: string): Promise<void>;
}
