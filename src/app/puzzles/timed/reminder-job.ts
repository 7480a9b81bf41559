// Each reminder has one timed job, and the two are removed together.
import type { Transaction } from '../../core/app.js';
import type { ReminderKey } from '../../core/records/reminders.js';

export const REMINDER_JOB = 'reminder';

export function reminderJobKey({ userId, channelId }: ReminderKey): string {
  return `${REMINDER_JOB}:${userId}:${channelId}`;
}

export async function removeReminder(tx: Transaction, key: ReminderKey): Promise<void> {
  await tx.reminders.remove(key);
  await tx.timedJobs.remove(reminderJobKey(key));
}
