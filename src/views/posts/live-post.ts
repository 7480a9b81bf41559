import { type Board, isOpen } from '../../app/play/boards.js';
import type { Names } from '../../app/core/display-names.js';
import type { CoopBoard, Scoreboard } from '../../app/posts/live.js';
import { gameClues } from '../../engine/rules/game.js';
import { boardMessage, playButtons, puzzleName } from '../play/board.js';
import { HINT_MARK, inDirectionOf, squares } from '../common/marks.js';
import type { Button, Message, Picture } from '../common/message.js';
import { drawScoreboard } from '../pictures/scoreboard.js';
import { resultLines } from './results.js';
import { scoreText } from '../play/share.js';
import { scoreboardAltText } from '../common/spoken.js';
import { asManyAsFit, count, facts, lines, small, time, user } from '../common/text.js';

export const PLAY: Button = { label: 'Play', style: 'primary', action: { name: 'play' } };

const NAMES_BELOW_BOARDS = 24;
/** Discord stops drawing emoji at about 200 in a message. */
const MAX_SQUARES = 190;

function standing(board: Board, closed: boolean, names: Names): string {
  const { game, viewerId } = board;
  const progress = closed ? 'unfinished' : `playing, ${game.guesses.length} used`;
  return facts(
    `${user(viewerId, names)} ${isOpen(board) ? progress : `**${scoreText(game)}**`}`,
    game.hinted && HINT_MARK,
  );
}

function marksOf({ game }: Board, everyRow: boolean): string {
  const rows = gameClues(game).slice(everyRow ? 0 : -1);
  return inDirectionOf(game.answer, rows.map(({ marks }) => squares(marks, 'standard')).join(' '));
}

/** Public while the puzzle is open, so it holds marks and never a letter. */
export function scoreboardMessage({ puzzle, closed, results, boards, names }: Scoreboard): Message {
  const games = boards.map(({ game }) => game);
  const tiles = games.reduce(
    (sum, { guesses, answer }) => sum + guesses.length * answer.letters.length,
    0,
  );
  const solved = results.filter(({ status }) => status === 'won').length;
  const around = (players: readonly string[]): string =>
    asManyAsFit(NAMES_BELOW_BOARDS, (room) =>
      lines(
        `**${puzzleName(puzzle)}**`,
        puzzle.progress === 'voided' &&
          'An admin has replaced the word, so everyone starts afresh.',
        ...players,
        ...resultLines(results.slice(boards.length), puzzle, closed, names, room),
        small(
          facts(
            count(results.length, 'player'),
            `${solved} solved`,
            closed ? 'Closed' : `Reset ${time(puzzle.closesAt)}`,
          ),
        ),
      ),
    );
  const picture = (): Picture => ({
    file: {
      name: 'scoreboard.png',
      altText: scoreboardAltText(games),
      data: drawScoreboard(games),
    },
    content: around(
      boards.map((board, index) => `\`${index + 1}\` ${standing(board, closed, names)}`),
    ),
  });
  return {
    content: around(
      boards.map((board) =>
        facts(standing(board, closed, names), marksOf(board, tiles <= MAX_SQUARES)),
      ),
    ),
    buttons: [PLAY],
    ...(tiles > 0 && { picture }),
  };
}

export function coopBoardMessage({ board, closed }: CoopBoard): Message {
  if (!isOpen(board)) {
    const action = { name: 'play', argument: board.puzzle.id } as const;
    return {
      ...boardMessage(board),
      buttons: [
        { label: 'Result', style: 'secondary', action },
        { label: 'Review', style: 'secondary', action: { ...action, name: 'review' } },
      ],
    };
  }
  if (closed)
    return { ...boardMessage(board, { status: 'Unfinished at reset.' }), buttons: [PLAY] };
  return { ...boardMessage(board), buttons: playButtons(board) };
}
