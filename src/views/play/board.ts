import { type Board, isOpen } from '../../app/play/boards.js';
import { gameKind, gameKindName } from '../../app/core/game-kinds.js';
import { isHintOnOffer } from '../../app/play/hint.js';
import type { Puzzle } from '../../app/core/records.js';
import { isShareable } from '../../app/play/share.js';
import { gameClues, gameStatus } from '../../engine/rules/game.js';
import { toTileCase, wordTiles } from '../../engine/language/letters.js';
import { pointsFor } from '../../engine/rules/points.js';
import { HINT_MARK, row } from '../common/marks.js';
import type { Action, ActionName, Button, Form, Message, Picture } from '../common/message.js';
import { drawBoard } from '../pictures/board.js';
import { boardAltText, letterByLetter, lettersByMark } from '../common/spoken.js';
import {
  bold,
  command,
  count,
  dateText,
  facts,
  lines,
  ordinal,
  escapeUserText,
  small,
  time,
  user,
} from '../common/text.js';

/** Room for twelve letters with their accents and separators, and for a clear "too long". */
export const MAX_GUESS_LENGTH = 100;

export function puzzleName(puzzle: Puzzle): string {
  return {
    solo: `Daily puzzle, ${dateText(puzzle.date)}`,
    coop: `Co-op puzzle, ${dateText(puzzle.date)}`,
    practice: 'Practice game',
  }[gameKindName(puzzle)];
}

/** A server's words are revealed as they were written. */
export function revealed(puzzle: Puzzle, meaning: string | undefined): string {
  const word = bold(puzzle.listVersionId === null ? puzzle.answer.toUpperCase() : puzzle.answer);
  return meaning ? `${word}: ${escapeUserText(meaning, 200)}` : `${word}.`;
}

export function actionOn({ puzzle, viewerId }: Board, name: ActionName): Action {
  return { name, argument: puzzle.id, ownerId: viewerId };
}

/** A screen reader names the squares and then the word, so the latest guess is also spelled out. */
function letterLines(board: Board): string[] {
  const last = gameClues(board.game).at(-1);
  if (!last) return [];
  const { correct, misplaced, absent, untried } = lettersByMark(board);
  const group = (label: string, letters: string): string => letters && `${label}: ${letters}`;
  const used = facts(
    group('Placed', correct),
    group('Misplaced', misplaced),
    group('Ruled out', absent),
  );
  if (!isOpen(board)) return [used];
  return [
    `Last guess: ${letterByLetter(last, board.puzzle.language)}`,
    used,
    group('Untried', untried),
  ].filter(Boolean);
}

function progress({ game }: Board): string {
  const left = game.maxGuesses - game.guesses.length;
  return game.guesses.length === 0
    ? `Find the ${game.answer.letters.length}-letter word in ${left} guesses. ` +
        `Press **Guess**, or use ${command('guess')}.`
    : `${count(left, 'guess', 'guesses')} left.`;
}

function verdict({ game }: Board): string {
  switch (gameStatus(game)) {
    case 'won':
      return `Solved in ${game.guesses.length}!`;
    case 'gave-up':
      return 'You gave up.';
    default:
      return 'Out of guesses.';
  }
}

function ending(board: Board): string {
  const { puzzle, game, meaning } = board;
  const points = count(pointsFor(game), 'point') + (gameKind(puzzle).isShared ? ' each' : '');
  return lines(
    `${verdict(board)} The word was ${revealed(puzzle, meaning)}`,
    gameKind(puzzle).isDaily && facts(points, `Next puzzle ${time(puzzle.closesAt)}`),
  );
}

/** Of an open board. With no owner they are everyone's. */
export function playButtons(board: Board, ownerId?: string): Button[] {
  const argument = board.puzzle.id;
  const guess: Button = {
    label: 'Guess',
    style: 'primary',
    action: { name: 'guess', argument, ownerId },
  };
  const hint: Button = {
    label: 'Hint',
    style: 'secondary',
    action: { name: 'hint', argument, ownerId },
  };
  return isHintOnOffer(board) ? [guess, hint] : [guess];
}

function hintLine({ record: { hint }, game, puzzle }: Board): string | undefined {
  if (!hint) return undefined;
  if (hint.kind === 'letter') {
    const letter = toTileCase(game.answer.letters[hint.place] ?? '', puzzle.language);
    return `${HINT_MARK} Hint: the ${ordinal(hint.place + 1)} letter is **${letter}**.`;
  }
  const relation = hint.kind === 'rhymes' ? 'rhymes with' : 'sounds a bit like';
  return `${HINT_MARK} Hint: it ${relation} **${hint.word}**.`;
}

function buttons(board: Board): Button[] {
  const { puzzle, viewerId } = board;
  if (isOpen(board)) return playButtons(board, viewerId);
  const review: Button = { label: 'Review', style: 'secondary', action: actionOn(board, 'review') };
  const kind = gameKind(puzzle);
  if (!kind.isDaily && kind.offersReplay) {
    const action = {
      name: gameKindName(puzzle),
      argument: String(puzzle.askedLength ?? ''),
      ownerId: viewerId,
    } as const;
    return [{ label: 'Play again', style: 'primary', action }, review];
  }
  const share: Button = { label: 'Share', style: 'success', action: actionOn(board, 'share') };
  return isShareable(board) ? [share, review] : [review];
}

function textRows({ puzzle, game, moves, names, preferences }: Board): string[] {
  return gameClues(game).map((clue, turn) =>
    facts(
      row(clue, puzzle.language, preferences.colors),
      gameKind(puzzle).isShared && user(moves[turn]?.userId ?? null, names),
    ),
  );
}

/** In co-op each row is credited. A picture cannot hold names, so they go above it. */
function credits({ puzzle, game, moves, names }: Board): string[] {
  if (!gameKind(puzzle).isShared) return [];
  return game.guesses.map(
    (word, turn) =>
      `**${wordTiles(word, puzzle.language).join('')}** ${user(moves[turn]?.userId ?? null, names)}`,
  );
}

export interface BoardWording {
  /** Goes above the board. */
  readonly notice?: string | undefined;
  /** In place of the guesses left, or the ending. */
  readonly status?: string;
}

/** The board in text, with its picture unless the player prefers the text. */
export function boardMessage(board: Board, { notice, status }: BoardWording = {}): Message {
  const top = lines(
    notice,
    facts(`**${puzzleName(board.puzzle)}**`, board.game.hardMode && 'hard mode'),
  );
  const bottom = lines(
    hintLine(board),
    status ?? (isOpen(board) ? progress(board) : ending(board)),
  );
  const picture = (): Picture => ({
    file: { name: 'board.png', altText: boardAltText(board), data: drawBoard(board) },
    content: lines(top, ...credits(board), bottom),
  });
  return {
    content: lines(top, ...textRows(board), bottom, ...letterLines(board).map(small)),
    buttons: buttons(board),
    ...(board.preferences.board === 'picture' && { picture }),
  };
}

export function guessForm(board: Board): Form {
  const { game } = board;
  return {
    title: `Guess ${game.guesses.length + 1} of ${game.maxGuesses}`,
    label: `A word of ${game.answer.letters.length} letters`,
    maxLength: MAX_GUESS_LENGTH,
    action: actionOn(board, 'guess'),
  };
}
