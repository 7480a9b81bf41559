// The public post that is edited all day: the scoreboard, or the board of a co-op game.
import { MAX_SQUARES } from '../../app/core/paging.js';
import { type Board, isOpen } from '../../app/play/boards.js';
import { isReviewable } from '../../app/play/review.js';
import type { CoopBoard, Scoreboard } from '../../app/posts/live.js';
import { bestOfDay } from '../../engine/rules/best-of-day.js';
import { type Game, gameClues } from '../../engine/rules/game.js';
import { sum } from '../../engine/sum.js';
import { scoreboardAltText } from '../common/alt-text.js';
import { type Block, card, heading, picture, text } from '../common/card.js';
import { HINT_MARK, matchDirection, squares } from '../common/marks.js';
import type { Accent, ActionName, Button, Message } from '../common/message.js';
import {
  joinFacts,
  joinLines,
  joinSentences,
  playerName,
  subtext,
  timestamp,
  writeToFit,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { canDrawName } from '../pictures/named-grids.js';
import { drawScoreboard } from '../pictures/scoreboard.js';
import { boardMessage } from '../play/board.js';
import { openGameButtons, playAnotherButton, playButton } from '../play/buttons.js';
import { clueLine, puzzleTitle } from '../play/puzzle.js';
import { progressText } from '../play/score.js';
import { MAX_PLAYERS_NAMED, resultLines } from './results.js';

const CROWN = '👑';

function playerProgress(t: Translator, board: Board, { closed, names }: Scoreboard): string {
  const { game, viewerId } = board;
  const player = playerName(t, viewerId, names);
  return joinFacts(progressText(t, player, game, closed), game.hinted && HINT_MARK);
}

function marksText(game: Game, showsEveryRow: boolean): string {
  const rows = gameClues(game).slice(showsEveryRow ? 0 : -1);
  return matchDirection(game.answer, rows.map(({ marks }) => squares(marks, 'standard')).join(' '));
}

function scoreboardAccent({ closed, results }: Scoreboard): Accent {
  if (closed) return 'neutral';
  return results.some(({ status }) => status === 'won') ? 'won' : 'playing';
}

function boardsBlock(t: Translator, scoreboard: Scoreboard): Block {
  const { boards, names, results } = scoreboard;
  const best = new Set(bestOfDay(results).map(({ userId }) => userId));
  const players = boards.map((board) => ({
    game: board.game,
    name: names.get(board.viewerId),
    isCrowned: best.has(board.viewerId),
    progress: joinSentences(
      playerProgress(t, board, scoreboard),
      best.has(board.viewerId) && CROWN,
    ),
  }));
  const tiles = sum(players.map(({ game }) => game.guesses.length * game.answer.letters.length));
  const inText = joinLines(
    ...players.map(({ game, progress }) =>
      joinFacts(progress, marksText(game, tiles <= MAX_SQUARES)),
    ),
  );
  if (tiles === 0) return text(inText);
  return picture({
    draw: () => ({
      file: {
        name: 'scoreboard.png',
        altText: scoreboardAltText(t, players),
        data: drawScoreboard(players),
      },
      caption: joinLines(
        ...players.map(({ name, progress }, index) =>
          joinSentences(!canDrawName(name) && `\`${index + 1}\``, progress),
        ),
      ),
    }),
    inText,
  });
}

/** The scoreboard is public while the puzzle is open, so it holds marks and never a letter. */
export function scoreboardMessage(t: Translator, scoreboard: Scoreboard): Message {
  const { puzzle, closed, results, boards } = scoreboard;
  const footer = joinFacts(
    t('scoreboard.players', { players: results.length }),
    t('scoreboard.solved', { players: results.filter(({ status }) => status === 'won').length }),
    closed ? t('scoreboard.closed') : t('scoreboard.reset', { when: timestamp(puzzle.closesAt) }),
  );
  const shownBoards = boardsBlock(t, scoreboard);
  const others = { ...scoreboard, results: results.slice(boards.length) };
  return writeToFit(MAX_PLAYERS_NAMED, (maxNames) =>
    card(scoreboardAccent(scoreboard), [
      heading(puzzleTitle(t, puzzle)),
      text([clueLine(t, puzzle), puzzle.progress === 'voided' && t('scoreboard.rerolled')]),
      shownBoards,
      text(resultLines(t, others, maxNames)),
      text(subtext(footer), { button: playButton(t) }),
    ]),
  );
}

export function coopBoardMessage(t: Translator, { board, closed }: CoopBoard): Message {
  if (!isOpen(board)) {
    const argument = board.puzzle.id;
    const button = (label: string, name: ActionName): Button => ({
      label,
      style: 'secondary',
      action: { name, argument },
    });
    const controls = [
      button(t('buttons.result'), 'play'),
      playAnotherButton(t, board.puzzle),
      ...(isReviewable(board.puzzle) ? [button(t('buttons.review'), 'review')] : []),
    ];
    return boardMessage(t, board, { controls });
  }
  return closed
    ? boardMessage(t, board, { status: t('board.unfinished'), controls: [playButton(t)] })
    : boardMessage(t, board, { controls: openGameButtons(t, board) });
}
