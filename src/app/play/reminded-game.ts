// What the use cases of reminders share: whether today's game needs one, and how one is stopped.
import type { Transaction } from '../core/app.js';
import type { Reminder } from '../core/records/reminders.js';
import { loadChannel } from '../puzzles/channels.js';
import { removeReminder } from '../puzzles/timed/reminder-job.js';
import {
  findReminderDay,
  type ReminderDay,
  scheduleReminder,
  wasSentToday,
} from '../puzzles/timed/reminder-times.js';
import { isOpen, isSetter, loadBoard } from './boards.js';

export async function findDayOf(tx: Transaction, reminder: Reminder): Promise<ReminderDay> {
  return findReminderDay(tx, await loadChannel(tx, reminder));
}

/** False if the game is over, if the player set its word, or if a deletion has locked them out. */
export async function hasGameToFinish(
  tx: Transaction,
  { channel, date, puzzle }: ReminderDay,
  userId: string,
): Promise<boolean> {
  if (!puzzle) return (await tx.scheduledWords.find(channel.id, date))?.userId !== userId;
  const [board, isLocked] = await Promise.all([
    loadBoard(tx, puzzle, userId),
    tx.deletionLocks.isLocked(puzzle.id, userId),
  ]);
  return isOpen(board) && !isSetter(board) && !isLocked;
}

/** If today's DM has gone, its record stays until the reset, so that asking again brings no second. */
export async function endReminder(tx: Transaction, reminder: Reminder): Promise<void> {
  const day = await findDayOf(tx, reminder);
  if (!wasSentToday(reminder, day)) return removeReminder(tx, reminder);
  const stopped = { ...reminder, hours: 0 };
  await tx.reminders.save(stopped);
  await scheduleReminder(tx, stopped, day);
}
