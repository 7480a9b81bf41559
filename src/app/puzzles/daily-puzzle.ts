// Opens a channel's daily puzzle, and updates it when an admin changes the settings or the list.
import {
  addDays,
  type Day,
  dayAfter,
  dayOn,
  rescheduleClosing,
  SHORTEST_DAY,
} from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { copyRules } from '../core/settings.js';
import { drawWord, isStillDrawable } from './answers/draw-word.js';
import { newDailyPuzzle } from './new-day.js';
import { rescheduleReminders } from './timed/reminder-times.js';
import { refreshLivePostIfAny, scheduleRecap } from './timed/schedule-posts.js';
import { refreshWinnerRole } from './timed/schedule-role.js';
import { closeScheduledDays, followScheduledWord, readScheduledWord } from './scheduled-words.js';

/** True if under 12 hours remain. A day that an admin has cut so short breaks no streak if missed. */
export function isNearlyOver({ now }: Transaction, { closesAt }: Pick<Day, 'closesAt'>): boolean {
  return closesAt - now < SHORTEST_DAY;
}

/**
 * The channel's open puzzle. It is drawn when first asked for, so an idle channel costs nothing.
 * `resumed` says that the channel was off since its last puzzle, so those days break no streak.
 */
export async function todaysPuzzle(
  tx: Transaction,
  channel: Channel,
  { resumed = false } = {},
): Promise<Puzzle> {
  const latest = await tx.puzzles.latest(channel.id);
  if (latest && tx.now < latest.closesAt) return latest;

  const day = dayAfter(channel, tx.now, latest?.date);
  const entries = await tx.scheduledWords.upTo(channel.id, day.date);
  const passed = entries.filter(({ date }) => date < day.date);
  const last = await closeScheduledDays(tx, channel, passed, { last: latest, resumed });
  const entry = entries.find(({ date }) => date === day.date);
  const scheduled = entry && (await readScheduledWord(tx, channel, entry));
  const word = scheduled ?? (await drawWord(tx, channel, last));
  const puzzle = newDailyPuzzle(tx, channel, day, { last, resumed }, word);
  await tx.puzzles.add(puzzle);
  await scheduleRecap(tx, channel, puzzle);
  return puzzle;
}

/** Applies the channel's settings to an unplayed puzzle. Its id stays, so its buttons still work. */
async function redraw(tx: Transaction, channel: Channel, today: Puzzle): Promise<Puzzle> {
  const last = await tx.puzzles.latest(channel.id, today.date);
  const { timezone, resetMinute } = channel;
  const { date, closesAt } = dayAfter(channel, tx.now, last?.date);
  const excused = (today.excused || closesAt < today.closesAt) && isNearlyOver(tx, { closesAt });
  const moved = { ...today, ...copyRules(channel), timezone, resetMinute, date, closesAt, excused };
  const entry = await followScheduledWord(tx, today, moved);
  const scheduled = entry && (await readScheduledWord(tx, channel, entry));
  if (!today.isChosen) {
    if (!scheduled && (await isStillDrawable(tx, channel, today))) return moved;
    // Nobody has played the old word, so it may be drawn again.
    await tx.draws.remove(channel.id, [today.answer]);
  }
  return { ...moved, ...(scheduled ?? (await drawWord(tx, channel, last))) };
}

/** Follows a puzzle to its new date. Any words scheduled for the dates that it skips are archived. */
async function moveDay(tx: Transaction, channel: Channel, from: string, to: string): Promise<void> {
  await tx.results.move(channel.id, from, to);
  const skipped = await tx.scheduledWords.upTo(channel.id, addDays(to, -1));
  const last = await tx.puzzles.latest(channel.id, to);
  await closeScheduledDays(tx, channel, skipped, { last, resumed: true });
}

/** Moves a played puzzle's reset. It starts from the original time, so a mistake can be undone. */
function reschedule({ now }: Transaction, channel: Channel, today: Puzzle): Puzzle {
  const own = dayOn(today, today.date).closesAt;
  const promised = now < own ? own : today.closesAt;
  return { ...today, closesAt: rescheduleClosing(channel, today.date, promised) };
}

export interface AppliedChange {
  readonly channelId: string;
  /** False if someone has played today, so that the change waits for the next puzzle. */
  readonly atOnce: boolean;
  readonly nextReset: number;
}

/** Updates today's puzzle. Call it after any change to the channel's words, rules or schedule. */
export async function applyChange(tx: Transaction, channel: Channel): Promise<AppliedChange> {
  const today = await todaysPuzzle(tx, channel);
  const atOnce = await isUnplayed(tx, today);
  const changed = atOnce ? await redraw(tx, channel, today) : reschedule(tx, channel, today);
  await tx.puzzles.replace(today.id, changed);
  if (changed.date !== today.date) await moveDay(tx, channel, today.date, changed.date);
  await scheduleRecap(tx, channel, changed);
  await refreshLivePostIfAny(tx, changed);
  if (changed.closesAt !== today.closesAt) {
    await refreshWinnerRole(tx, channel);
    await rescheduleReminders(tx, channel);
  }
  return { channelId: channel.id, atOnce, nextReset: changed.closesAt };
}

export async function isUnplayed(tx: Transaction, { id, progress }: Puzzle): Promise<boolean> {
  // A player who has deleted their data leaves no game behind, but has seen the word.
  return ['unplayed', 'voided'].includes(progress) && !(await tx.games.anyForPuzzle(id));
}
