// Measures rows of tiles, and places them in a picture.
import type { Palette } from '../../app/core/records/players.js';
import { isRightToLeft, wordTiles } from '../../engine/language/letters.js';
import { type Game, gameClues, gameStatus } from '../../engine/rules/game.js';
import type { Bitmap } from './drawing/bitmap.js';
import { getTile, type TileSize } from './tiles.js';

export const MARGIN = 20;

export interface Grid {
  readonly rows: readonly (readonly Bitmap[])[];
  readonly size: TileSize;
  readonly gap: number;
}

function span(count: number, each: number, gap: number): number {
  return Math.max(0, count * (each + gap) - gap);
}

export function gridWidth({ rows, size, gap }: Grid): number {
  return span(Math.max(0, ...rows.map((row) => row.length)), size.width, gap);
}

export function gridHeight({ rows, size, gap }: Grid): number {
  return span(rows.length, size.height, gap);
}

/** Each row is centered on `centerX`. */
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

/** Gives the tiles of every row of a game, played or not. Without `language` they have no letters. */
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
      const style = turn === clues.length && gameStatus(game) === 'open' ? 'next' : 'empty';
      return new Array<Bitmap>(game.answer.letters.length).fill(getTile(size, style, palette));
    }
    const letters = language ? wordTiles(clue, language) : [];
    const row = clue.marks.map((mark, place) => getTile(size, mark, palette, letters[place]));
    return isRightToLeft(game.answer) ? row.reverse() : row;
  });
}
