import type { Palette } from '../../app/core/records.js';
import { MARK_PAINTS } from './colors.js';
import { MARGIN } from './grid.js';
import { numberWidth, writeNumber } from './numbers.js';
import { drawPng } from './png.js';

const WIDTH = 560;
const BAR_HEIGHT = 32;
const GAP = 10;
/** Even a count of zero gets a short bar. */
const MIN_BAR_WIDTH = 8;

/** Draws a bar for each number of guesses, with its count of wins at the end. */
export function drawChart(wins: readonly number[], palette: Palette): Buffer {
  const height = wins.length * (BAR_HEIGHT + GAP) - GAP + 2 * MARGIN;
  const most = Math.max(1, ...wins);
  const x = MARGIN + numberWidth(wins.length) + GAP;
  const longest = WIDTH - x - GAP - numberWidth(most) - MARGIN;
  return drawPng(WIDTH, height, (picture) => {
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
  });
}
