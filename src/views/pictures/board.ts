import type { Board } from '../../app/play/boards.js';
import { keyRows } from '../../engine/language/keyboards.js';
import { toTileCase } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import { readGlyph } from './drawing/glyphs.js';
import { gameRows, gridHeight, gridWidth, MARGIN, pasteGrid } from './grid.js';
import { keyboardGrid } from './keyboard.js';
import { drawPng } from './drawing/png.js';
import { drawSoundBoard } from './sound-board.js';
import type { TileSize } from './tiles.js';

const LARGE: TileSize = { width: 64, height: 64, font: 'large' };
const MEDIUM: TileSize = { width: 48, height: 48, font: 'medium' };
const KEY: TileSize = { width: 36, height: 44, font: 'small' };
const MAX_LARGE_TILES = 56;

/** Draws the game's tiles above a keyboard, as a PNG. */
export function drawBoard(board: Board): Buffer {
  const { game, puzzle, preferences } = board;
  if (isBySound(puzzle)) return drawSoundBoard(board);
  const size = game.answer.letters.length * game.maxGuesses <= MAX_LARGE_TILES ? LARGE : MEDIUM;
  // This throws if the font lacks the script, so that even the empty board is sent as text.
  if (!puzzle.alphabet)
    readGlyph(toTileCase(game.answer.letters[0] ?? '', puzzle.language), size.font);

  const tiles = { rows: gameRows(game, size, preferences.colors, puzzle.language), size, gap: 6 };
  const keys = keyboardGrid(board, KEY, (all) => keyRows(all, puzzle.language));
  const keysTop = gridHeight(tiles) + 2 * MARGIN;
  const width = Math.max(gridWidth(tiles), gridWidth(keys)) + 2 * MARGIN;
  const height = keysTop + (keys.rows.length > 0 ? gridHeight(keys) + MARGIN : 0);
  return drawPng(width, height, (picture) => {
    pasteGrid(picture, tiles, width / 2, MARGIN);
    pasteGrid(picture, keys, width / 2, keysTop);
  });
}
