import { type Board, isOpen } from '../app/boards.js';
import type { CoopBoard, Scoreboard } from '../app/posts/live.js';
import { cluesOf } from '../engine/game.js';
import { boardText, boardTop, puzzleName } from './board.js';
import { inDirectionOf, squares } from './marks.js';
import type { Button, Message } from './message.js';
import { resultLines } from './results.js';
import { scoreText } from './share.js';
import { count, facts, lines, small, time, user } from './text.js';

export const PLAY: Button = { label: 'Play', style: 'primary', action: { name: 'play' } };

const NAMES_BELOW_BOARDS = 24;
/** Discord stops drawing emoji at about 200 in a message. */
const MAX_SQUARES = 190;

function playerLine(board: Board, closed: boolean, everyRow: boolean): string {
  const { game, viewerId } = board;
  const progress = closed ? 'unfinished' : `playing, ${game.guesses.length} used`;
  const rows = cluesOf(game).slice(everyRow ? 0 : -1);
  return facts(
    `${user(viewerId)} ${isOpen(board) ? progress : `**${scoreText(game)}**`}`,
    inDirectionOf(game.answer, rows.map(({ marks }) => squares(marks, 'standard')).join(' ')),
  );
}

/** Public while the puzzle is open, so it holds marks and never a letter. */
export function scoreboardMessage({ puzzle, closed, results, boards }: Scoreboard): Message {
  const tiles = boards.reduce(
    (sum, { game }) => sum + game.guesses.length * game.answer.letters.length,
    0,
  );
  const solved = results.filter(({ status }) => status === 'won').length;
  return {
    content: lines(
      `**${puzzleName(puzzle)}**`,
      ...boards.map((board) => playerLine(board, closed, tiles <= MAX_SQUARES)),
      ...resultLines(results.slice(boards.length), puzzle, closed, NAMES_BELOW_BOARDS),
      small(
        facts(
          count(results.length, 'player'),
          `${solved} solved`,
          closed ? 'Closed' : `Closes ${time(puzzle.closesAt)}`,
        ),
      ),
    ),
    buttons: [PLAY],
  };
}

export function coopBoardMessage({ board, closed }: CoopBoard): Message {
  if (!isOpen(board)) {
    return {
      content: boardText(board),
      buttons: [closed ? PLAY : { ...PLAY, label: 'Result', style: 'secondary' }],
    };
  }
  if (closed) return { content: lines(boardTop(board), 'Unfinished at reset.'), buttons: [PLAY] };
  const action = { name: 'guess', argument: board.puzzle.id } as const;
  return { content: boardText(board), buttons: [{ label: 'Guess', style: 'primary', action }] };
}
