// When a reminder is due. Its job looks at the day afresh whenever it runs.
import type { StreakDay } from '../../../engine/rules/streaks.js';
import { dayAfter, HOUR } from '../../../engine/time/calendar.js';
import type { Transaction } from '../../core/app.js';
import type { Channel } from '../../core/records/channels.js';
import type { Puzzle } from '../../core/records/puzzles.js';
import type { Reminder } from '../../core/records/reminders.js';
import { scheduleJob } from '../../core/timed-jobs.js';
import { findTodayWithoutOpening } from '../latest-days.js';
import { carryOverStreaks } from '../new-day.js';
import { REMINDER_JOB, reminderJobKey } from './reminder-job.js';

/** Reminders end when this many in a row have been ignored. */
export const MAX_IGNORED = 7;

/** A channel's present day. */
export interface ReminderDay extends StreakDay {
  readonly channel: Channel;
  readonly closesAt: number;
  /** Undefined if nobody has opened the day. */
  readonly puzzle: Puzzle | undefined;
}

export async function findReminderDay(tx: Transaction, channel: Channel): Promise<ReminderDay> {
  const day = await findTodayWithoutOpening(tx, channel);
  const { date, closesAt, puzzle, latest } = day;
  const { streakFrom } = puzzle ?? carryOverStreaks(day, { last: latest, resumed: false });
  return { channel, date, closesAt, streakFrom, excused: puzzle?.excused ?? false, puzzle };
}

export function wasSentToday({ sentOn }: Reminder, { date }: ReminderDay): boolean {
  // A change of time zone can move an unplayed puzzle back to an earlier date.
  return sentOn !== null && date <= sentOn;
}

export function timeTomorrow({ hours }: Reminder, day: ReminderDay): number {
  const { closesAt } = dayAfter(day.channel, day.closesAt, day.date);
  return Math.max(day.closesAt, closesAt - hours * HOUR);
}

/** When the next DM is due, which may be in the past. One asked for after its time starts tomorrow. */
export function nextReminderTime(reminder: Reminder, day: ReminderDay): number {
  const timeToday = day.closesAt - reminder.hours * HOUR;
  const isTooLate = wasSentToday(reminder, day) || timeToday <= reminder.askedAt;
  return isTooLate ? timeTomorrow(reminder, day) : timeToday;
}

/** True if the player has stopped the reminder, or has ignored too many in a row. */
export function isEnding({ hours, unanswered }: Reminder): boolean {
  return hours === 0 || unanswered >= MAX_IGNORED;
}

/** When its job should next run. A reminder that may end today is looked at when the day closes. */
export function nextJobTime(reminder: Reminder, day: ReminderDay): number {
  return isEnding(reminder) ? day.closesAt : nextReminderTime(reminder, day);
}

export function scheduleReminder(
  tx: Transaction,
  reminder: Reminder,
  day: ReminderDay,
): Promise<void> {
  const { userId, channelId, guildId } = reminder;
  const job = { key: reminderJobKey(reminder), kind: REMINDER_JOB, userId, channelId, guildId };
  return scheduleJob(tx, { ...job, dueAt: nextJobTime(reminder, day) });
}

/** Call this after a channel's reset time or time zone has changed, or it has been turned back on. */
export async function rescheduleReminders(tx: Transaction, channel: Channel): Promise<void> {
  const reminders = await tx.reminders.inChannel(channel.id);
  if (reminders.length === 0) return;
  const day = await findReminderDay(tx, channel);
  for (const reminder of reminders) await scheduleReminder(tx, reminder, day);
}
