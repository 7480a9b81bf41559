// Makes a day's puzzle, with the streaks that it takes over from the day before.
import { nextStreakFrom } from '../../engine/rules/streaks.js';
import type { Day } from '../../engine/time/calendar.js';
import { daysBetween } from '../../engine/time/periods.js';
import { newId, type Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { copyRules } from '../core/settings.js';
import type { PuzzleWord } from './answers/draw-word.js';

type CarriedOver = Pick<Puzzle, 'streakFrom' | 'channelStreak' | 'idleDays'>;

/** What came before a new day. */
export interface DayBefore {
  /** The channel's latest puzzle, if it has had one. */
  readonly last: Puzzle | undefined;
  /** The channel has been off since that puzzle, so the days between break no streak. */
  readonly resumed: boolean;
}

/** The channel's streak once a puzzle has closed. */
export function channelStreakAfter({ channelStreak, progress, excused }: Puzzle): number {
  if (progress === 'solved') return channelStreak + 1;
  return excused || progress === 'voided' ? channelStreak : 0;
}

export function idleDaysAfter({ progress, idleDays }: Puzzle): number {
  return progress === 'unplayed' ? idleDays + 1 : 0;
}

/** The streaks and idle days that a new day takes over from the last one that was opened. */
export function carryOverStreaks(day: Day, { last, resumed }: DayBefore): CarriedOver {
  if (!last) return { streakFrom: '', channelStreak: 0, idleDays: 0 };
  const missed = !resumed && day.opensAt > last.closesAt;
  return {
    streakFrom: nextStreakFrom(last, missed),
    channelStreak: missed ? 0 : channelStreakAfter(last),
    idleDays: idleDaysAfter(last) + (missed ? daysBetween(last.date, day.date) - 1 : 0),
  };
}

export function newDailyPuzzle(
  tx: Transaction,
  channel: Channel,
  day: Day,
  before: DayBefore,
  word: PuzzleWord,
): Puzzle {
  const { id: channelId, guildId, timezone, resetMinute } = channel;
  return {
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
    ...carryOverStreaks(day, before),
    progress: 'unplayed',
    ...word,
    ...copyRules(channel),
  };
}
