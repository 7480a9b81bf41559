// A scheduled word is stored with the time at which its day closes. This updates that time when the
// channel's schedule changes, and removes the word once the time has come.
import { type Day, dayOn } from '../../engine/time/calendar.js';
import { type App, transaction, type Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { ScheduledWord } from '../core/records/puzzles.js';
import { loadChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import { findTodayWithoutOpening } from '../puzzles/latest-days.js';
import { closeScheduledDays } from '../puzzles/scheduled-words.js';

export type CurrentDay = Pick<Day, 'date' | 'closesAt'>;

/** The channel's open day. If the channel is off, it is the one that `setup` would open. */
export function findCurrentDay(tx: Transaction, channel: Channel): Promise<CurrentDay> {
  return channel.enabled ? todaysPuzzle(tx, channel) : findTodayWithoutOpening(tx, channel);
}

/** When a date's puzzle will close. Today's can run on past later dates, after a change of zone. */
export function closingTime(channel: Channel, today: CurrentDay, date: string): number {
  return Math.max(today.closesAt, date > today.date ? dayOn(channel, date).closesAt : 0);
}

/** True for a coming date that will be over before today's puzzle closes. */
export function willBeSkipped(channel: Channel, today: CurrentDay, date: string): boolean {
  return date > today.date && closingTime(channel, today, date) === today.closesAt;
}

async function updateClosingTimes(
  tx: Transaction,
  channel: Channel,
  today: CurrentDay,
): Promise<void> {
  for (const entry of await tx.scheduledWords.inChannel(channel.id)) {
    const closesAt = closingTime(channel, today, entry.date);
    if (closesAt !== entry.closesAt) await tx.scheduledWords.save({ ...entry, closesAt });
  }
}

/** The scheduled words that a change of time zone or reset time has taken off their dates. */
export interface DisplacedWords {
  /** The old date of the word that has moved with today's puzzle. */
  readonly movedFrom?: string | undefined;
  /** The dates that get no puzzle of their own, so that only the archive has their words. */
  readonly skipped: readonly string[];
}

/** Call this once such a change has been applied. `before` has the channel's entries until then. */
export async function rescheduleWords(
  tx: Transaction,
  channel: Channel,
  before: readonly ScheduledWord[],
): Promise<DisplacedWords> {
  const today = await findCurrentDay(tx, channel);
  await updateClosingTimes(tx, channel, today);
  const hasMoved =
    !before.some(({ date }) => date === today.date) &&
    (await tx.scheduledWords.find(channel.id, today.date));
  const lost = before
    .filter(({ closesAt }) => tx.now < closesAt)
    .map(({ date }) => date)
    .filter((date) => date < today.date || willBeSkipped(channel, today, date));
  return hasMoved ? { movedFrom: lost[0], skipped: lost.slice(1) } : { skipped: lost };
}

async function removeClosedIn(tx: Transaction, channel: Channel): Promise<void> {
  // Opening today closes the days before it, so entries are left only in a channel that is off.
  const today = await findCurrentDay(tx, channel);
  const entries = await tx.scheduledWords.upTo(channel.id, today.date);
  const passed = entries.filter(({ date }) => date < today.date);
  const last = await tx.puzzles.latest(channel.id, today.date);
  await closeScheduledDays(tx, channel, passed, { last, resumed: true });
  // No entry that stays may still look closed, or it would be found again at once.
  if (await tx.scheduledWords.firstClosedBy(tx.now)) await updateClosingTimes(tx, channel, today);
}

/** Removes the entries whose days have closed, one channel to a transaction. */
export async function removeClosedScheduledWords(app: App): Promise<void> {
  const found = await transaction(app, async (tx) => {
    const entry = await tx.scheduledWords.firstClosedBy(tx.now);
    if (!entry) return false;
    await removeClosedIn(tx, await loadChannel(tx, entry));
    return true;
  });
  if (found) await removeClosedScheduledWords(app);
}
