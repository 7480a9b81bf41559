// Draws several players' grids side by side, each under its player's name.
import { getCrown } from './crown.js';
import { type Grid, gridHeight, gridWidth, MARGIN, pasteGrid } from './grid.js';
import { layOutLabel, writeLabel } from './drawing/label.js';
import { drawPng } from './drawing/png.js';

/** This holds four five-letter boards of a scoreboard, or two of the longest words. */
const MAX_WIDTH = 670;
/** A narrower grid gets this much room all the same, which holds about a dozen letters of a name. */
const MIN_COLUMN = 132;
const COLUMN_GAP = 24;
const ROW_GAP = 20;
const NAME_HEIGHT = 30;
const CROWN_HEIGHT = 24;

export interface NamedGrid {
  readonly grid: Grid;
  readonly name: string | undefined;
  readonly isCrowned?: boolean;
}

/** If this is false, the grid is headed by its number, and the text should say whose that is. */
export function canDrawName(name: string | undefined): boolean {
  return layOutLabel(name ?? '') !== undefined;
}

export function drawNamedGrids(players: readonly NamedGrid[]): Buffer {
  const column = Math.max(MIN_COLUMN, ...players.map(({ grid }) => gridWidth(grid)));
  const step = column + COLUMN_GAP;
  const across = Math.min(players.length, Math.max(1, Math.floor((MAX_WIDTH + COLUMN_GAP) / step)));

  let bottom = MARGIN - ROW_GAP;
  const nameTops = Array.from({ length: Math.ceil(players.length / across) }, (_, row) => {
    const inRow = players.slice(row * across, (row + 1) * across);
    const hasCrown = inRow.some(({ isCrowned }) => isCrowned);
    const top = bottom + ROW_GAP + (hasCrown ? CROWN_HEIGHT : 0);
    bottom = top + NAME_HEIGHT + Math.max(...inRow.map(({ grid }) => gridHeight(grid)));
    return top;
  });

  return drawPng(across * step - COLUMN_GAP + 2 * MARGIN, bottom + MARGIN, (picture) => {
    for (const [index, { grid, name = '', isCrowned }] of players.entries()) {
      const centerX = MARGIN + (index % across) * step + column / 2;
      const top = nameTops[Math.floor(index / across)] ?? 0;
      // A name may reach a little way into the gap on each side.
      const label = layOutLabel(name, column + COLUMN_GAP / 2) ?? layOutLabel(String(index + 1));
      if (label) writeLabel(picture, label, centerX - label.width / 2, top + 10);
      if (isCrowned)
        picture.paste(getCrown(), Math.round(centerX - getCrown().width / 2), top - CROWN_HEIGHT);
      pasteGrid(picture, grid, centerX, top + NAME_HEIGHT);
    }
  });
}
