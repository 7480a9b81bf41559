// A calendar with a column for each week, and a row for each day of the week.
import type { Palette } from '../../../app/core/records/players.js';
import type { DayScore, Week } from '../../../app/players/recent-days.js';
import type { Bitmap } from '../drawing/bitmap.js';
import { layOutLabel, writeLabel } from '../drawing/label.js';
import { getTile, type TileSize } from '../tiles.js';

const DAY: TileSize = { width: 40, height: 36, font: 'small' };
const GAP = 4;
const STEP = { across: DAY.width + GAP, down: DAY.height + GAP };
const MONTH_HEIGHT = 30;
const GAP_AFTER_WEEKDAY = 10;
/** A month's name may cover this many weeks, which is as close as two names ever are. */
export const WEEKS_UNDER_A_NAME = 3;

export interface CalendarLabels {
  /** The names of the days, from Monday. */
  readonly weekdays: readonly string[];
  /** For each week, the name of a month if that is to stand over it. */
  readonly months: readonly (string | undefined)[];
}

interface Calendar {
  readonly width: number;
  readonly height: number;
  readonly draw: (picture: Bitmap, left: number, top: number) => void;
}

/** No day relies on color: a win has its number of guesses, any other game an X, and no game an outline. */
function dayTile(day: DayScore, palette: Palette): Bitmap {
  if (typeof day === 'number') return getTile(DAY, 'correct', palette, String(day));
  if (day === 'not-won') return getTile(DAY, 'absent', palette, 'X');
  return getTile(DAY, day === 'open' ? 'next' : 'empty', palette);
}

export function layOutCalendar(
  weeks: readonly Week[],
  { weekdays, months }: CalendarLabels,
  palette: Palette,
): Calendar {
  const dayLabels = weekdays.map((name) => layOutLabel(name));
  const indent = Math.max(...dayLabels.map((label) => label?.width ?? 0)) + GAP_AFTER_WEEKDAY;
  const width = indent + weeks.length * STEP.across - GAP;
  return {
    width,
    height: MONTH_HEIGHT + weekdays.length * STEP.down - GAP,
    draw(picture, left, top) {
      const rowTop = (day: number): number => top + MONTH_HEIGHT + day * STEP.down;
      for (const [day, label] of dayLabels.entries())
        if (label) writeLabel(picture, label, left, rowTop(day) + DAY.height / 2);
      for (const [week, { days }] of weeks.entries()) {
        const x = left + indent + week * STEP.across;
        const month = layOutLabel(months[week] ?? '', WEEKS_UNDER_A_NAME * STEP.across - 2 * GAP);
        // A name over the last week moves left if it would pass the edge.
        if (month) writeLabel(picture, month, Math.min(x, left + width - month.width), top + 10);
        for (const [day, score] of days.entries())
          picture.paste(dayTile(score, palette), x, rowTop(day));
      }
    },
  };
}
