import type { Palette } from '../../../app/core/records/players.js';
import type { Week } from '../../../app/players/recent-days.js';
import type { Bitmap } from '../drawing/bitmap.js';
import { MARK_PAINTS } from '../drawing/colors.js';
import { readGlyph } from '../drawing/glyphs.js';
import { MARGIN } from '../grid.js';
import { drawPng } from '../drawing/png.js';
import { type CalendarLabels, layOutCalendar } from './calendar.js';

const BAR_HEIGHT = 28;
const GAP = 8;
const GAP_UNDER_BARS = 16;
/** Even a count of zero gets a short bar. */
const MIN_BAR_WIDTH = 8;
const DIGIT_WIDTH = 15;

function numberWidth(value: number): number {
  return String(value).length * DIGIT_WIDTH;
}

/** Writes a whole number on the background. */
function writeNumber(picture: Bitmap, value: number, left: number, centerY: number): void {
  for (const [place, digit] of Array.from(String(value)).entries()) {
    picture.drawGlyph(
      readGlyph(digit, 'small'),
      left + (place + 0.5) * DIGIT_WIDTH,
      centerY,
      'text',
    );
  }
}

/** Draws a bar for each number of guesses, with its count of wins at the end. */
function drawBars(picture: Bitmap, wins: readonly number[], palette: Palette): void {
  const most = Math.max(1, ...wins);
  const x = MARGIN + numberWidth(wins.length) + GAP;
  const longest = picture.width - x - GAP - numberWidth(most) - MARGIN;
  for (const [index, count] of wins.entries()) {
    const y = MARGIN + index * (BAR_HEIGHT + GAP);
    const width = MIN_BAR_WIDTH + Math.round(((longest - MIN_BAR_WIDTH) * count) / most);
    writeNumber(picture, index + 1, x - GAP - numberWidth(index + 1), y + BAR_HEIGHT / 2);
    picture.drawRoundedBox(
      { x, y, width, height: BAR_HEIGHT },
      MIN_BAR_WIDTH / 2,
      count > 0 ? MARK_PAINTS[palette].correct : 'gray',
    );
    writeNumber(picture, count, x + width + GAP, y + BAR_HEIGHT / 2);
  }
}

/** Draws the wins for each number of guesses, if any are given, above a calendar of the weeks. */
export function drawStats(
  wins: readonly number[],
  weeks: readonly Week[],
  labels: CalendarLabels,
  palette: Palette,
): Buffer {
  const calendar = layOutCalendar(weeks, labels, palette);
  const top = MARGIN + (wins.length > 0 ? wins.length * (BAR_HEIGHT + GAP) + GAP_UNDER_BARS : 0);
  return drawPng(calendar.width + 2 * MARGIN, top + calendar.height + MARGIN, (picture) => {
    drawBars(picture, wins, palette);
    calendar.draw(picture, MARGIN, top);
  });
}
