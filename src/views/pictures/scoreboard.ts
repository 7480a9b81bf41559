import type { Game } from '../../engine/rules/game.js';
import { gameRows, gridHeight, gridWidth, MARGIN, pasteGrid } from './grid.js';
import { numberWidth, writeNumber } from './numbers.js';
import { drawPng } from './png.js';
import type { TileSize } from './tiles.js';

const SMALL: TileSize = { width: 20, height: 20, font: 'small' };
const LABEL_HEIGHT = 34;
const BOARD_GAP = 28;
const TILES_ACROSS = 24;

/** Draws each game as a small numbered board, with no letters. */
export function drawScoreboard(games: readonly Game[]): Buffer {
  const grids = games.map((game) => ({
    rows: gameRows(game, SMALL, 'standard'),
    size: SMALL,
    gap: 3,
  }));
  const across = Math.min(
    grids.length,
    Math.floor(TILES_ACROSS / (games[0]?.answer.letters.length ?? 1)),
  );
  const width = Math.max(...grids.map(gridWidth)) + BOARD_GAP;
  const height = Math.max(...grids.map(gridHeight)) + LABEL_HEIGHT + BOARD_GAP;
  const down = Math.ceil(grids.length / across);
  const padding = 2 * MARGIN - BOARD_GAP;
  return drawPng(across * width + padding, down * height + padding, (picture) => {
    for (const [index, grid] of grids.entries()) {
      const centerX = MARGIN + (index % across) * width + (width - BOARD_GAP) / 2;
      const top = MARGIN + Math.floor(index / across) * height;
      writeNumber(picture, index + 1, centerX - numberWidth(index + 1) / 2, top + 10);
      pasteGrid(picture, grid, centerX, top + LABEL_HEIGHT);
    }
  });
}
