// The words of the calendar in a player's stats: its text form, its alt text and its picture's labels.
import type { DayScore, Week } from '../../app/players/recent-days.js';
import { addDays } from '../../engine/time/calendar.js';
import { joinLines, joinSentences, type Part, subtext } from '../common/text.js';
import { createTranslator, type Translator } from '../language/translator.js';
import { layOutLabel } from '../pictures/drawing/label.js';
import { type CalendarLabels, WEEKS_UNDER_A_NAME } from '../pictures/players/calendar.js';

const SYMBOLS = { 'not-won': 'X', 'not-played': '·', open: '?' };
/** Seven days of two characters, with spaces between them. */
const WEEK_WIDTH = 20;

function isPlayed(day: DayScore): boolean {
  return day !== 'not-played' && day !== 'open';
}

function hasGames({ days }: Week): boolean {
  return days.some(isPlayed);
}

function symbol(day: DayScore): string {
  return typeof day === 'number' ? String(day) : SYMBOLS[day];
}

/** Gives a line for each week, from the first that has a game. */
export function calendarText(t: Translator, weeks: readonly Week[]): Part {
  const first = weeks.findIndex(hasGames);
  if (first < 0) return undefined;
  const lines = weeks.slice(first).map(({ monday, days }) => {
    const cells = days.map((day) => symbol(day).padStart(2)).join(' ');
    return `\`${cells.padEnd(WEEK_WIDTH)}\` ${t.shortDate(monday, 'day')}`;
  });
  return joinLines(t('stats.calendar'), ...lines, subtext(t('stats.text-key')));
}

export function calendarAltText(t: Translator, weeks: readonly Week[]): string {
  const games = weeks.flatMap(({ days }) => days).filter(isPlayed).length;
  return joinSentences(
    t('alt-text.calendar', { weeks: weeks.length, games }),
    games > 0 && t('alt-text.calendar-key'),
    ...weeks.filter(hasGames).map(({ monday, days }) =>
      t('alt-text.week', {
        monday: t.shortDate(monday, 'day'),
        days: days.map((day) => (isPlayed(day) ? symbol(day) : '-')).join(' '),
      }),
    ),
  );
}

function labelsIn(t: Translator, weeks: readonly Week[]): CalendarLabels {
  const months = weeks.map(({ monday }) => t.shortDate(monday, 'month'));
  const firstDays = weeks
    .slice(0, 1)
    .flatMap(({ monday, days }) => days.map((_, day) => addDays(monday, day)));
  return {
    weekdays: firstDays.map((date) => t.shortDate(date, 'weekday')),
    // A month is named over its first Monday. The calendar's first month is named only if there is room.
    months: months.map((name, week) =>
      (week === 0 ? name === months[WEEKS_UNDER_A_NAME - 1] : name !== months[week - 1])
        ? name
        : undefined,
    ),
  };
}

/** The labels are in the reader's language, unless the pictures' font lacks its script. */
export function calendarLabels(t: Translator, weeks: readonly Week[]): CalendarLabels {
  const own = labelsIn(t, weeks);
  const canWrite = [...own.weekdays, ...own.months].every((name) => !name || layOutLabel(name));
  return canWrite ? own : labelsIn(createTranslator(), weeks);
}
