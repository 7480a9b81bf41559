import type { Game } from '../../engine/rules/game.js';
import { gameRows } from './grid.js';
import { drawNamedGrids, type NamedGrid } from './named-grids.js';
import type { TileSize } from './tiles.js';

const SMALL: TileSize = { width: 24, height: 24, font: 'small' };

interface ScoreboardPlayer extends Omit<NamedGrid, 'grid'> {
  readonly game: Game;
}

/** Draws each game as a small board with no letters. */
export function drawScoreboard(players: readonly ScoreboardPlayer[]): Buffer {
  return drawNamedGrids(
    players.map(({ game, name, isCrowned }) => ({
      grid: { rows: gameRows(game, SMALL, 'standard'), size: SMALL, gap: 3 },
      name,
      isCrowned,
    })),
  );
}
