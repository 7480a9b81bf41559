import { type Board, keyboardLetters } from '../../app/play/boards.js';
import { isRightToLeft, toTileCase } from '../../engine/language/letters.js';
import { knownLetters } from '../../engine/rules/game.js';
import type { Grid } from './grid.js';
import { getTile, type TileSize } from './tiles.js';

/** Gives each key the best mark that it has had. `arrange` puts the board's keys in rows. */
export function keyboardGrid(
  board: Board,
  size: TileSize,
  arrange: (keys: readonly string[]) => string[][],
): Grid {
  const { game, puzzle, preferences } = board;
  const known = knownLetters(game);
  const rows = arrange(keyboardLetters(board)).map((letters) => {
    const row = letters.map((letter) => {
      const mark = known.get(letter) ?? 'untried';
      return getTile(
        size,
        mark === 'absent' ? 'ruled-out' : mark,
        preferences.colors,
        toTileCase(letter, puzzle.language),
      );
    });
    return isRightToLeft(game.answer) ? row.reverse() : row;
  });
  return { rows, size, gap: 5 };
}
