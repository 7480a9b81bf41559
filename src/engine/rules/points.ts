import { type Game, gameStatus } from './game.js';

export const POINTS_BASE = 7;
export const HINT_COST = 1;

export function pointsFor(game: Game): number {
  if (gameStatus(game) !== 'won') return 0;
  return Math.max(1, POINTS_BASE - game.guesses.length - (game.hinted ? HINT_COST : 0));
}
