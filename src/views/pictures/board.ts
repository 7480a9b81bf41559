import { type Board, keyboardLetters } from '../../app/play/boards.js';
import { isRightToLeft, toTileCase } from '../../engine/language/letters.js';
import { knownLetters } from '../../engine/rules/game.js';
import { readGlyph } from './glyphs.js';
import { gameRows, type Grid, gridHeight, gridWidth, MARGIN, pasteGrid } from './grid.js';
import { drawPng } from './png.js';
import { getTile, type TileSize } from './tiles.js';

const LARGE: TileSize = { width: 64, height: 64, font: 'large' };
const MEDIUM: TileSize = { width: 48, height: 48, font: 'medium' };
const KEY: TileSize = { width: 36, height: 44, font: 'small' };
const MAX_LARGE_TILES = 56;
const KEYS_IN_A_ROW = 11;
const QWERTY = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'].map((row) => row.split(''));

/** English gets the QWERTY layout. Other languages get their alphabet, in even rows. */
function keyRows(keys: readonly string[], language: string): string[][] {
  const qwerty = QWERTY.flat();
  if (
    language === 'en' &&
    keys.length === qwerty.length &&
    qwerty.every((key) => keys.includes(key))
  )
    return QWERTY;
  const rows = Math.ceil(keys.length / KEYS_IN_A_ROW);
  const start = (row: number): number => Math.ceil((row * keys.length) / rows);
  return Array.from({ length: rows }, (_, row) => keys.slice(start(row), start(row + 1)));
}

function keyboardGrid(board: Board): Grid {
  const { game, puzzle, preferences } = board;
  const known = knownLetters(game);
  const rows = keyRows(keyboardLetters(board), puzzle.language).map((letters) => {
    const row = letters.map((letter) => {
      const mark = known.get(letter) ?? 'untried';
      return getTile(
        KEY,
        mark === 'absent' ? 'ruled-out' : mark,
        preferences.colors,
        toTileCase(letter, puzzle.language),
      );
    });
    return isRightToLeft(game.answer) ? row.reverse() : row;
  });
  return { rows, size: KEY, gap: 5 };
}

/** Draws the game's tiles above a keyboard, as a PNG. */
export function drawBoard(board: Board): Buffer {
  const { game, puzzle, preferences } = board;
  const size = game.answer.letters.length * game.maxGuesses <= MAX_LARGE_TILES ? LARGE : MEDIUM;
  // This throws if the font lacks the script, so that even the empty board is sent as text.
  if (!puzzle.alphabet)
    readGlyph(toTileCase(game.answer.letters[0] ?? '', puzzle.language), size.font);

  const tiles = { rows: gameRows(game, size, preferences.colors, puzzle.language), size, gap: 6 };
  const keys = keyboardGrid(board);
  const keysTop = gridHeight(tiles) + 2 * MARGIN;
  const width = Math.max(gridWidth(tiles), gridWidth(keys)) + 2 * MARGIN;
  const height = keysTop + (keys.rows.length > 0 ? gridHeight(keys) + MARGIN : 0);
  return drawPng(width, height, (picture) => {
    pasteGrid(picture, tiles, width / 2, MARGIN);
    pasteGrid(picture, keys, width / 2, keysTop);
  });
}
