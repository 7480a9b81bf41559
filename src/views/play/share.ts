import type { Board } from '../../app/play/boards.js';
import { gameClues, type Game, gameStatus } from '../../engine/rules/game.js';
import { puzzleName } from './board.js';
import { HINT_MARK, inDirectionOf, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { facts, lines, user } from '../common/text.js';

export function scoreText(game: Game): string {
  return `${gameStatus(game) === 'won' ? game.guesses.length : 'X'}/${game.maxGuesses}`;
}

/** Public, so it holds marks and never a letter. */
export function shareMessage({ puzzle, game, viewerId, names, preferences }: Board): Message {
  return {
    content: lines(
      facts(
        user(viewerId, names),
        puzzleName(puzzle),
        `**${scoreText(game)}**`,
        game.gaveUp && 'gave up',
        game.hinted && `${HINT_MARK} hint`,
        game.hardMode && 'hard mode',
      ),
      ...gameClues(game).map((clue) =>
        inDirectionOf(clue, squares(clue.marks, preferences.colors)),
      ),
    ),
  };
}
