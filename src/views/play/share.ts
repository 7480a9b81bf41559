import { type Board, isSetter } from '../../app/play/boards.js';
import { gameClues } from '../../engine/rules/game.js';
import { matchDirection, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { joinFacts, joinLines, playerName } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { puzzleTitle } from './puzzle.js';
import { scoreNotes, scoreText } from './score.js';

/** A shared result is public, so it holds marks and never a letter. */
export function shareMessage(t: Translator, board: Board): Message {
  const { puzzle, game, viewerId, names, preferences } = board;
  const heading = joinFacts(
    playerName(t, viewerId, names),
    puzzleTitle(t, puzzle),
    `**${scoreText(game)}**`,
    isSetter(board) && t('share.unranked'),
    ...scoreNotes(t, game),
  );
  const rows = gameClues(game).map((clue) =>
    matchDirection(clue, squares(clue.marks, preferences.colors)),
  );
  return { content: joinLines(heading, ...rows) };
}
