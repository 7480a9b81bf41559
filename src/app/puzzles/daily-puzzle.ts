// Opens a channel's daily puzzle, and updates it when an admin changes the settings or the list.
import { nextStreakFrom } from '../../engine/rules/streaks.js';
import {
  type Day,
  dayAfter,
  dayOn,
  rescheduleClosing,
  SHORTEST_DAY,
} from '../../engine/time/calendar.js';
import { daysBetween } from '../../engine/time/periods.js';
import { newId, type Transaction } from '../core/app.js';
import type { Channel, Puzzle } from '../core/records.js';
import { copyRules } from '../core/settings.js';
import { drawWord, isStillDrawable } from './draw-word.js';
import { refreshLivePostIfAny, scheduleRecap } from './schedule-posts.js';

type CarriedOver = Pick<Puzzle, 'streakFrom' | 'channelStreak' | 'idleDays'>;

/** The channel's streak once a puzzle has closed. */
export function channelStreakAfter({ channelStreak, progress, excused }: Puzzle): number {
  if (progress === 'solved') return channelStreak + 1;
  return excused || progress === 'voided' ? channelStreak : 0;
}

export function idleDaysAfter({ progress, idleDays }: Puzzle): number {
  return progress === 'unplayed' ? idleDays + 1 : 0;
}

/** True if under 12 hours remain. A day that an admin has cut so short breaks no streak if missed. */
export function isNearlyOver({ now }: Transaction, { closesAt }: Pick<Day, 'closesAt'>): boolean {
  return closesAt - now < SHORTEST_DAY;
}

/** The streaks and idle days that a new day takes over from the last one that was opened. */
function carryOverStreaks(day: Day, last: Puzzle | undefined, resumed: boolean): CarriedOver {
  if (!last) return { streakFrom: '', channelStreak: 0, idleDays: 0 };
  const missed = !resumed && day.opensAt > last.closesAt;
  return {
    streakFrom: nextStreakFrom(last, missed),
    channelStreak: missed ? 0 : channelStreakAfter(last),
    idleDays: idleDaysAfter(last) + (missed ? daysBetween(last.date, day.date) - 1 : 0),
  };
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
  const last = await tx.puzzles.latest(channel.id);
  if (last && tx.now < last.closesAt) return last;

  const { id: channelId, guildId, timezone, resetMinute } = channel;
  const day = dayAfter(channel, tx.now, last?.date);
  const puzzle: Puzzle = {
    id: newId(tx),
    channelId,
    guildId,
    kind: 'daily',
    ownerId: null,
    askedLength: null,
    askedListId: null,
    invitedId: null,
    timezone,
    resetMinute,
    date: day.date,
    closesAt: day.closesAt,
    excused: false,
    ...carryOverStreaks(day, last, resumed),
    progress: 'unplayed',
    ...(await drawWord(tx, channel, last)),
  };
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
  if (await isStillDrawable(tx, channel, today)) return moved;
  // Nobody has played the old word, so it may be drawn again.
  await tx.draws.remove(channel.id, [today.answer]);
  return { ...moved, ...(await drawWord(tx, channel, last)) };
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
  // A player who has deleted their data leaves no game behind, but has seen the word.
  const atOnce =
    ['unplayed', 'voided'].includes(today.progress) && !(await tx.games.anyForPuzzle(today.id));
  const changed = atOnce ? await redraw(tx, channel, today) : reschedule(tx, channel, today);
  await tx.puzzles.replace(today.id, changed);
  if (changed.date !== today.date) await tx.results.move(channel.id, today.date, changed.date);
  await scheduleRecap(tx, channel, changed);
  await refreshLivePostIfAny(tx, changed);
  return { channelId: channel.id, atOnce, nextReset: changed.closesAt };
}
