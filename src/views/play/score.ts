// Tells others how a game went, or how far it has got.
import { type Game, gameStatus } from '../../engine/rules/game.js';
import { HINT_MARK } from '../common/marks.js';
import type { Part } from '../common/text.js';
import type { Translator } from '../language/translator.js';

/** Gives `4/6` for a win in four guesses, and `X/6` for a loss. */
export function scoreText(game: Game): string {
  return `${gameStatus(game) === 'won' ? game.guesses.length : 'X'}/${game.maxGuesses}`;
}

/** What follows a finished game's score: whether it was given up, had a hint, or was in hard mode. */
export function scoreNotes(t: Translator, game: Game): Part[] {
  return [
    game.gaveUp && t('share.gave-up'),
    game.hinted && `${HINT_MARK} ${t('share.hint')}`,
    game.hardMode && t('board.hard-mode'),
  ];
}

/** Names a player with their score, or with the guesses that they have used if the game has not ended. */
export function progressText(t: Translator, player: string, game: Game, closed: boolean): string {
  if (gameStatus(game) !== 'open') return `${player} **${scoreText(game)}**`;
  const key = closed ? 'scoreboard.player-unfinished' : 'scoreboard.player-playing';
  return t(key, { player, guesses: game.guesses.length });
}
