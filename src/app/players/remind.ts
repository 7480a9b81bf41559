// Asking for reminders, and stopping them. `app/posts/reminders.ts` sends them.
import { type Actor, type App, idempotentTransaction, type Transaction } from '../core/app.js';
import type { Reminder } from '../core/records/reminders.js';
import { endReminder, hasGameToFinish } from '../play/reminded-game.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import {
  findReminderDay,
  nextReminderTime,
  scheduleReminder,
  timeTomorrow,
} from '../puzzles/timed/reminder-times.js';
import { takeNotice } from './notices.js';

export const DEFAULT_HOURS = 3;
export const MAX_HOURS = 23;
export const MAX_REMINDERS = 3;

interface ReminderStopped {
  readonly kind: 'stopped';
  /** Undefined if the player had none in that channel. */
  readonly reminder: Reminder | undefined;
  readonly others: readonly Reminder[];
}

export type RemindResult =
  | {
      readonly kind: 'set';
      readonly reminder: Reminder;
      readonly nextAt: number;
      /** Earlier reminders ended because a DM was refused, and the player had not yet been told. */
      readonly wereDmsClosed: boolean;
    }
  | { readonly kind: 'too-many'; readonly others: readonly Reminder[] }
  | { readonly kind: 'disabled' }
  | ReminderStopped;

/** The player's reminder in one channel, even if stopped, and those that are on elsewhere. */
async function loadReminders(
  tx: Transaction,
  userId: string,
  channelId: string,
): Promise<{ here: Reminder | undefined; others: Reminder[] }> {
  const all = await tx.reminders.ofPlayer(userId);
  const here = all.find((each) => each.channelId === channelId);
  const others = all.filter((each) => each !== here && each.hours > 0);
  return { here, others: others.sort((one, other) => one.askedAt - other.askedAt) };
}

async function stop(tx: Transaction, userId: string, channelId: string): Promise<ReminderStopped> {
  const { here, others } = await loadReminders(tx, userId, channelId);
  const reminder = here?.hours ? here : undefined;
  if (reminder) await endReminder(tx, reminder);
  return { kind: 'stopped', reminder, others };
}

/** This works from anywhere, so a channel that the player can no longer reach is freed too. */
export function stopReminder(app: App, actor: Actor, channelId: string): Promise<ReminderStopped> {
  return idempotentTransaction(app, actor, (tx) => stop(tx, actor.userId, channelId));
}

/** Sets the player's reminder for the puzzle that is played here. With 0 hours, it stops it. */
export function remind(app: App, actor: Actor, hours = DEFAULT_HOURS): Promise<RemindResult> {
  const { userId, guildId, locale } = actor;
  return idempotentTransaction(app, actor, async (tx) => {
    const channel = await findPlayingChannel(tx, actor);
    if (hours === 0) return stop(tx, userId, channel.id);
    if (!channel.enabled) return { kind: 'disabled' };
    const { here, others } = await loadReminders(tx, userId, channel.id);
    if (others.length >= MAX_REMINDERS) return { kind: 'too-many', others };

    const reminder: Reminder = {
      userId,
      channelId: channel.id,
      guildId,
      hours,
      locale,
      askedAt: tx.now,
      dmChannelId: [here, ...others].find((each) => each?.dmChannelId)?.dmChannelId ?? null,
      sentOn: here?.sentOn ?? null,
      sentAt: here?.sentAt ?? null,
      unanswered: 0,
    };
    const day = await findReminderDay(tx, channel);
    await tx.reminders.save(reminder);
    await scheduleReminder(tx, reminder, day);
    const nextAt = (await hasGameToFinish(tx, day, userId))
      ? nextReminderTime(reminder, day)
      : timeTomorrow(reminder, day);
    const wereDmsClosed = (await takeNotice(tx, userId)) !== undefined;
    return { kind: 'set', reminder, nextAt, wereDmsClosed };
  });
}
