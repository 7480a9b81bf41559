import { Temporal } from 'temporal-polyfill';
import { recentEntries } from '../recent.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Schedule {
  /** An IANA name, or an offset such as `+02:00`. */
  readonly timezone: string;
  /** When each day opens, in minutes after local midnight. */
  readonly resetMinute: number;
}

/** Dates are `YYYY-MM-DD`, so they sort as text. Instants are milliseconds since 1970. */
export interface Day {
  readonly date: string;
  readonly opensAt: number;
  readonly closesAt: number;
}

function utcDate(instant: number): string {
  return new Date(instant).toISOString().slice(0, 10);
}

export function addDays(date: string, days: number): string {
  return utcDate(Date.parse(date) + days * DAY);
}

/**
 * The instant of a date's reset. If the clocks skip that time it moves later by the gap, and if
 * they repeat it the first one counts.
 */
function resetOn({ timezone, resetMinute }: Schedule, date: string): number {
  return Temporal.PlainDateTime.from(date).add({ minutes: resetMinute }).toZonedDateTime(timezone)
    .epochMilliseconds;
}

function localDate({ timezone }: Schedule, instant: number): string {
  return Temporal.Instant.fromEpochMilliseconds(instant)
    .toZonedDateTimeISO(timezone)
    .toPlainDate()
    .toString();
}

/** Time zones are slow to work with, and many channels ask for the same few days. */
const knownDays = recentEntries<Day>(1000);

export function dayOn(schedule: Schedule, date: string): Day {
  const key = `${schedule.timezone} ${schedule.resetMinute} ${date}`;
  const day = knownDays.get(key) ?? {
    date,
    opensAt: resetOn(schedule, date),
    closesAt: resetOn(schedule, addDays(date, 1)),
  };
  knownDays.set(key, day);
  return day;
}

/** The day that is open at an instant. Before the reset, that is still the previous date. */
export function dayAt(schedule: Schedule, instant: number): Day {
  let day = dayOn(schedule, utcDate(instant));
  while (instant < day.opensAt) day = dayOn(schedule, addDays(day.date, -1));
  while (instant >= day.closesAt) day = dayOn(schedule, addDays(day.date, 1));
  return day;
}

/** Like `dayAt`, but never `lastDate` or earlier, so that no date gets a second puzzle. */
export function dayAfter(schedule: Schedule, instant: number, lastDate: string | undefined): Day {
  const day = dayAt(schedule, instant);
  return lastDate && day.date <= lastDate ? dayOn(schedule, addDays(lastDate, 1)) : day;
}

/** A shorter day than this is too easy to miss, so it is not opened. */
export const SHORTEST_DAY = 12 * HOUR;

/**
 * Finds when the open day closes after its schedule changes. It never closes before `promised`, its
 * old closing time. It closes then if the new schedule can open a later date, on that very date and
 * for at least `SHORTEST_DAY`. Otherwise it runs on to the new schedule's next reset.
 */
export function rescheduleClosing(schedule: Schedule, date: string, promised: number): number {
  const next = dayAfter(schedule, promised, date);
  if (next.opensAt >= promised) return next.opensAt;
  const worthOpening =
    localDate(schedule, promised) === next.date && next.closesAt - promised >= SHORTEST_DAY;
  return worthOpening ? promised : next.closesAt;
}
