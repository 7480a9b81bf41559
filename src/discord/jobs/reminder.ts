import { createHash } from 'node:crypto';
import type { App } from '../../app/core/app.js';
import type { TimedJob } from '../../app/core/records/posts.js';
import type { JobOutcome } from '../../app/core/timed-jobs.js';
import { type DueReminder, type ReminderSender, runReminder } from '../../app/posts/reminders.js';
import { type CommandIds, createTranslator } from '../../views/language/translator.js';
import { reminderMessage } from '../../views/players/reminders.js';
import type { DirectMessages } from './direct-messages.js';

export interface ReminderContext {
  readonly app: App;
  readonly directMessages: DirectMessages;
  /** The ids that make commands clickable. */
  readonly commandIds?: CommandIds;
}

const MAX_NONCE_LENGTH = 25;

/** A day's reminder always has the same nonce, so Discord drops a request that a proxy repeats. */
function nonceFor({ reminder: { userId, channelId }, date }: DueReminder): string {
  const hash = createHash('sha256').update(`${userId} ${channelId} ${date}`);
  return hash.digest('base64url').slice(0, MAX_NONCE_LENGTH);
}

export async function sendReminder(
  { app, directMessages, commandIds }: ReminderContext,
  { userId, channelId }: TimedJob,
): Promise<JobOutcome> {
  if (userId === null || channelId === null) return { kind: 'done' };
  const sender: ReminderSender = {
    open: directMessages.open,
    send(due) {
      const message = reminderMessage(createTranslator(due.reminder.locale, commandIds), due);
      const within = Math.max(0, due.closesAt - app.clock());
      return directMessages.send(due.dmChannelId, message, { nonce: nonceFor(due), within });
    },
  };
  return runReminder(app, sender, { userId, channelId });
}
