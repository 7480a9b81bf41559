// Sends a reminder at most once. It is recorded as sent first, and that record is taken back only
// if the DM surely did not arrive. So a crash may lose a reminder, but cannot repeat one.
import { currentStreak } from '../../engine/rules/streaks.js';
import { SECOND } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import { DAILY_KINDS } from '../core/game-kinds.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { Reminder, ReminderKey } from '../core/records/reminders.js';
import type { JobOutcome } from '../core/timed-jobs.js';
import { loadBoard } from '../play/boards.js';
import { endReminder, findDayOf, hasGameToFinish } from '../play/reminded-game.js';
import {
  isEnding,
  MAX_IGNORED,
  nextJobTime,
  type ReminderDay,
  timeTomorrow,
  wasSentToday,
} from '../puzzles/timed/reminder-times.js';
import { countRefusal } from './pace.js';

/** With less than this left, a DM might arrive after the reset. */
const LAST_MOMENT = 5 * SECOND;

/** A reminder that has been recorded as sent, and is now to be sent. */
export interface DueReminder {
  readonly kind: 'due';
  /** The reminder as it was before that record. */
  readonly reminder: Reminder;
  readonly dmChannelId: string;
  readonly date: string;
  readonly sentAt: number;
  readonly closesAt: number;
  /** The streak that ends unless the player wins today. */
  readonly streak: number;
  readonly isShared: boolean;
  readonly isLast: boolean;
  readonly nextJobAt: number;
}

export type DmFailure =
  /** The player takes no DMs from the bot. */
  | { readonly kind: 'closed' }
  /** The request surely had no effect, and may be made again. */
  | { readonly kind: 'not-sent'; readonly retryAfter?: number; readonly channelGone?: true }
  /** It may have arrived, or it would be refused again. */
  | { readonly kind: 'lost' };

/** These wait for no rate limit, retry nothing, and never reject. */
export interface ReminderSender {
  open(userId: string): Promise<{ readonly kind: 'opened'; readonly id: string } | DmFailure>;
  send(due: DueReminder): Promise<{ readonly kind: 'sent' } | DmFailure>;
}

async function hasPlayedAfter(
  tx: Transaction,
  puzzle: Puzzle | undefined,
  userId: string,
  time: number,
): Promise<boolean> {
  if (!puzzle) return false;
  const { moves, record } = await loadBoard(tx, puzzle, userId);
  if (record.gaveUp && (record.endedAt ?? 0) >= time) return true;
  return moves.some((move) => move.userId === userId && move.playedAt >= time);
}

/** Whether the player has played since the last DM: on its day, today, or on a day between. */
async function hasPlayedSinceLastDm(
  tx: Transaction,
  reminder: Reminder,
  day: ReminderDay,
): Promise<boolean> {
  const { userId, channelId, sentOn, sentAt } = reminder;
  if (sentOn === null || sentAt === null) return false;
  const [thatDay, last] = await Promise.all([
    tx.archive.findDay(channelId, sentOn),
    tx.results.lastEnded(userId, channelId, day.date),
  ]);
  if (last && last.date > sentOn) return true;
  const played = await Promise.all(
    [thatDay, day.puzzle].map((puzzle) => hasPlayedAfter(tx, puzzle, userId, sentAt)),
  );
  return played.includes(true);
}

/** A server that has removed the bot may still be played in, through a user's own install. */
async function isAbandoned(tx: Transaction, { guildId, askedAt }: Reminder): Promise<boolean> {
  const guild = guildId === null ? undefined : await tx.guilds.find(guildId);
  return !!guild?.leftAt && guild.leftAt >= Math.max(askedAt, guild.lastUsedAt ?? 0);
}

async function streakAtStake(
  tx: Transaction,
  { userId, channelId }: Reminder,
  day: ReminderDay,
): Promise<number> {
  const last = await tx.results.lastEnded(userId, channelId, day.date);
  // A game that a reroll made void has already carried the streak over today.
  return day.excused || last?.date === day.date ? 0 : currentStreak(last, day);
}

type Step = JobOutcome | DueReminder | { readonly kind: 'needs-dm' };

async function findNextStep(tx: Transaction, key: ReminderKey): Promise<Step> {
  const stored = await tx.reminders.find(key);
  if (!stored) return { kind: 'done' };
  const day = await findDayOf(tx, stored);
  const isAnswered = stored.unanswered > 0 && (await hasPlayedSinceLastDm(tx, stored, day));
  const reminder = isAnswered ? { ...stored, unanswered: 0 } : stored;
  if (isEnding(reminder) && !wasSentToday(reminder, day)) {
    await tx.reminders.remove(key);
    return { kind: 'done' };
  }
  if (isAnswered) await tx.reminders.save(reminder);
  const dueAt = nextJobTime(reminder, day);
  if (dueAt > tx.now) return { kind: 'again', dueAt };

  const [abandoned, isUnfinished, streak] = await Promise.all([
    isAbandoned(tx, reminder),
    hasGameToFinish(tx, day, reminder.userId),
    streakAtStake(tx, reminder, day),
  ]);
  const { channel, date, closesAt, puzzle } = day;
  if (!channel.enabled || abandoned || !isUnfinished || closesAt - tx.now < LAST_MOMENT)
    return { kind: 'again', dueAt: timeTomorrow(reminder, day) };
  if (reminder.dmChannelId === null) return { kind: 'needs-dm' };

  const sent = { ...reminder, sentOn: date, sentAt: tx.now, unanswered: reminder.unanswered + 1 };
  await tx.reminders.save(sent);
  return {
    kind: 'due',
    reminder,
    dmChannelId: reminder.dmChannelId,
    date,
    sentAt: tx.now,
    closesAt,
    streak,
    isShared: DAILY_KINDS[(puzzle ?? channel).mode].isShared,
    isLast: sent.unanswered >= MAX_IGNORED,
    nextJobAt: nextJobTime(sent, day),
  };
}

/** Takes back the record of a DM that did not arrive. */
async function markUnsent(tx: Transaction, due: DueReminder, channelGone: boolean): Promise<void> {
  const stored = await tx.reminders.find(due.reminder);
  if (stored?.sentAt !== due.sentAt) return;
  await tx.reminders.save({
    ...stored,
    sentOn: due.reminder.sentOn,
    sentAt: due.reminder.sentAt,
    unanswered: Math.max(0, stored.unanswered - 1),
    dmChannelId: channelGone ? null : stored.dmChannelId,
  });
}

/** DMs are closed for all of a player's channels alike, and each refusal counts towards a ban. */
async function endAllReminders(tx: Transaction, userId: string): Promise<void> {
  await countRefusal(tx);
  const reminders = (await tx.reminders.ofPlayer(userId)).filter(({ hours }) => hours > 0);
  for (const reminder of reminders) await endReminder(tx, reminder);
  if (reminders.length > 0) await tx.notices.save({ userId, kind: 'dms-closed' });
}

async function recordFailure(
  tx: Transaction,
  userId: string,
  failure: DmFailure,
): Promise<JobOutcome> {
  if (failure.kind !== 'closed') return { ...failure, kind: 'failed' };
  await endAllReminders(tx, userId);
  return { kind: 'done' };
}

async function openDm(app: App, sender: ReminderSender, userId: string): Promise<JobOutcome> {
  const result = await sender.open(userId);
  return shortTransaction(app, async (tx) => {
    if (result.kind !== 'opened') return recordFailure(tx, userId, result);
    for (const reminder of await tx.reminders.ofPlayer(userId))
      await tx.reminders.save({ ...reminder, dmChannelId: result.id });
    return { kind: 'again', dueAt: tx.now };
  });
}

async function sendDm(app: App, sender: ReminderSender, due: DueReminder): Promise<JobOutcome> {
  const next = { kind: 'again', dueAt: due.nextJobAt } as const;
  // Saving the record may have taken long, so the time is checked once more.
  if (due.closesAt - app.clock() < LAST_MOMENT) return next;
  const result = await sender.send(due);
  if (result.kind === 'sent' || result.kind === 'lost') return next;
  return shortTransaction(app, async (tx) => {
    await markUnsent(tx, due, 'channelGone' in result);
    return recordFailure(tx, due.reminder.userId, result);
  });
}

/** One run of a reminder's job. It makes at most one request. */
export async function runReminder(
  app: App,
  sender: ReminderSender,
  key: ReminderKey,
): Promise<JobOutcome> {
  const step = await shortTransaction(app, (tx) => findNextStep(tx, key));
  if (step.kind === 'needs-dm') return openDm(app, sender, key.userId);
  return step.kind === 'due' ? sendDm(app, sender, step) : step;
}
