// Rows of tiles, measured and placed.
import type { Palette } from '../../app/core/records.js';
import { gameClues, type Game, gameStatus } from '../../engine/rules/game.js';
import { isRightToLeft, wordTiles } from '../../engine/language/letters.js';
import type { Bitmap } from './bitmap.js';
import { tile, type TileSize } from './tiles.js';

export const MARGIN = 20;

export interface Grid {
  readonly rows: readonly (readonly Bitmap[])[];
  readonly size: TileSize;
  readonly gap: number;
}

function span(count: number, each: number, gap: number): number {
  return Math.max(0, count * (each + gap) - gap);
}

export function widthOf({ rows, size, gap }: Grid): number {
  return span(Math.max(0, ...rows.map((row) => row.length)), size.width, gap);
}

export function heightOf({ rows, size, gap }: Grid): number {
  return span(rows.length, size.height, gap);
}

/** Each row is centred on `centerX`. */
export function pasteGrid(
  picture: Bitmap,
  { rows, size, gap }: Grid,
  centerX: number,
  top: number,
): void {
  for (const [down, row] of rows.entries()) {
    const left = Math.round(centerX - span(row.length, size.width, gap) / 2);
    for (const [across, sprite] of row.entries()) {
      picture.paste(sprite, left + across * (size.width + gap), top + down * (size.height + gap));
    }
  }
}

/** Every row of a game, played or not. With no `language` the tiles have no letters. */
export function gameRows(
  game: Game,
  size: TileSize,
  palette: Palette,
  language?: string,
): Bitmap[][] {
  const clues = gameClues(game);
  return Array.from({ length: game.maxGuesses }, (_, turn) => {
    const clue = clues[turn];
    if (!clue) {
      const look = turn === clues.length && gameStatus(game) === 'open' ? 'next' : 'empty';
      return new Array<Bitmap>(game.answer.letters.length).fill(tile(size, look, palette));
    }
    const letters = language ? wordTiles(clue, language) : [];
    const row = clue.marks.map((mark, place) => tile(size, mark, palette, letters[place]));
    return isRightToLeft(game.answer) ? row.reverse() : row;
  });
}
