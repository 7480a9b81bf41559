import { type Board, isSetter } from '../../app/play/boards.js';
import { type Game, gameClues, gameStatus } from '../../engine/rules/game.js';
import { HINT_MARK, matchDirection, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { joinFacts, joinLines, playerName } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { puzzleTitle } from './puzzle.js';

/** Gives `4/6` for a win in four guesses, and `X/6` for a loss. */
export function scoreText(game: Game): string {
  return `${gameStatus(game) === 'won' ? game.guesses.length : 'X'}/${game.maxGuesses}`;
}

/** A shared result is public, so it holds marks and never a letter. */
export function shareMessage(t: Translator, board: Board): Message {
  const { puzzle, game, viewerId, names, preferences } = board;
  const heading = joinFacts(
    playerName(t, viewerId, names),
    puzzleTitle(t, puzzle),
    `**${scoreText(game)}**`,
    isSetter(board) && t('share.unranked'),
    game.gaveUp && t('share.gave-up'),
    game.hinted && `${HINT_MARK} ${t('share.hint')}`,
    game.hardMode && t('board.hard-mode'),
  );
  const rows = gameClues(game).map((clue) =>
    matchDirection(clue, squares(clue.marks, preferences.colors)),
  );
  return { content: joinLines(heading, ...rows) };
}
