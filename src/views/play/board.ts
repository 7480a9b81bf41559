// Shows a game's board, as text or as a picture, with its buttons.
import { gameKind } from '../../app/core/game-kinds.js';
import { isListGone } from '../../app/lists/past-versions.js';
import { type Board, isOpen, isSetter } from '../../app/play/boards.js';
import { shownWord, toTileCase } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import { gameClues, gameStatus } from '../../engine/rules/game.js';
import { pointsFor } from '../../engine/rules/points.js';
import { boardAltText, describeByLetter, lettersByMark } from '../common/alt-text.js';
import { buttons, card, heading, inPreferredStyle, picture, text } from '../common/card.js';
import { HINT_MARK, textRow } from '../common/marks.js';
import type { Accent, Button, Form, Message } from '../common/message.js';
import {
  joinFacts,
  joinLines,
  joinSentences,
  NAME_LIMIT,
  type Part,
  playerName,
  subtext,
  timestamp,
  writeToFit,
} from '../common/text.js';
import { pastDayLine } from '../days/past-day.js';
import type { Translator } from '../language/translator.js';
import { drawBoard } from '../pictures/board.js';
import { boardAction, finishedGameButtons, openGameButtons } from './buttons.js';
import { answerText, clueLine, puzzleTitle } from './puzzle.js';

/** This fits twelve letters with their accents, and lets a longer guess be refused with a reason. */
export const MAX_GUESS_LENGTH = 100;

/**
 * The keyboard of an open text board. A screen reader reads a row's squares and then its word, so the
 * last guess is also spelled out letter by letter.
 */
function keyboardLines(t: Translator, board: Board): string[] {
  const last = gameClues(board.game).at(-1);
  if (!last || !isOpen(board)) return [];
  const letters = lettersByMark(board);
  const group = (mark: keyof typeof letters): string =>
    letters[mark] && t(`board.letters.${mark}`, { letters: letters[mark] });
  const tried = joinFacts(group('correct'), group('misplaced'), group('absent'));
  const spelledOut = describeByLetter(t, last, board.puzzle.language);
  return [t('board.last-guess', { letters: spelledOut }), tried, group('untried')].filter(Boolean);
}

function statusText(t: Translator, board: Board): string {
  const { puzzle, game, meaning } = board;
  const status = gameStatus(game);
  const used = game.guesses.length;
  if (status === 'open') {
    const guesses = game.maxGuesses - used;
    return used === 0
      ? t('board.start', {
          bySound: isBySound(puzzle),
          letters: game.answer.letters.length,
          guesses,
        })
      : t('board.guesses-left', { guesses });
  }
  return joinSentences(t(`board.${status}`, { guesses: used }), answerText(t, puzzle, meaning));
}

/** Under a finished daily game: its points, and when the next puzzle comes. */
function dayLine(t: Translator, board: Board): Part {
  const { isDaily, isShared } = gameKind(board.puzzle);
  if (!isDaily || isOpen(board)) return undefined;
  return joinFacts(
    !isSetter(board) &&
      t(isShared ? 'board.points-each' : 'board.points', { points: pointsFor(board.game) }),
    t('board.next-puzzle', { when: timestamp(board.puzzle.closesAt) }),
  );
}

export function boardAccent({ game }: Board): Accent {
  const status = gameStatus(game);
  if (status === 'open') return 'playing';
  return status === 'won' ? 'won' : 'lost';
}

/** Says what may be guessed, where that is not what a player would expect. */
function guessingNote(t: Translator, { puzzle, game }: Board): Part {
  if (isBySound(puzzle)) return game.guesses.length === 0 && subtext(t('board.by-sound'));
  const note = isListGone(puzzle) ? 'board.list-gone' : 'board.any-letters';
  return puzzle.accept === 'anything' && subtext(t(note));
}

function hintLine(t: Translator, { record: { hint }, game, puzzle }: Board): Part {
  if (!hint) return undefined;
  if (hint.kind !== 'letter')
    return `${HINT_MARK} ${t(`board.hint.${hint.kind}`, { word: hint.word })}`;
  const letter = toTileCase(game.answer.letters[hint.place] ?? '', puzzle.language);
  const bySound = isBySound(puzzle);
  return `${HINT_MARK} ${t('board.hint.letter', { bySound, place: hint.place + 1, letter })}`;
}

/** Who made each guess. It is empty unless several players share the board. */
function guesserNames(t: Translator, { puzzle, moves, names }: Board, limit: number): string[] {
  return gameKind(puzzle).isShared
    ? moves.map(({ userId }) => playerName(t, userId, names, limit))
    : [];
}

interface BoardOptions {
  /** A line to show above the board. */
  readonly notice?: Part;
  /** A line to show in place of the guesses left or the result, on a board that can no longer be played. */
  readonly status?: string;
  /** The buttons to show in place of the viewer's own. The first stands beside the status. */
  readonly controls?: readonly Button[];
}

function ownButtons(t: Translator, board: Board): Button[] {
  return isOpen(board) ? openGameButtons(t, board, board.viewerId) : finishedGameButtons(t, board);
}

function boardCard(
  t: Translator,
  board: Board,
  { notice, status, controls = ownButtons(t, board) }: BoardOptions,
  nameLimit: number,
): Message {
  const { puzzle, game, preferences } = board;
  const guessers = guesserNames(t, board, nameLimit);
  const rows = gameClues(game).map((clue, turn) =>
    joinFacts(textRow(clue, puzzle.language, preferences.colors), guessers[turn]),
  );
  const credits = (): string[] =>
    game.guesses
      .slice(0, guessers.length)
      .map((word, turn) => `**${shownWord(word, puzzle.language)}** ${guessers[turn]}`);

  const day = dayLine(t, board);
  const playAnother = day ? controls.find(({ action }) => action.name === 'practice') : undefined;
  const first = controls[0] === playAnother ? undefined : controls[0];
  return card(status ? 'neutral' : boardAccent(board), [
    text(notice),
    heading(puzzleTitle(t, puzzle), game.hardMode && t('board.hard-mode')),
    text(clueLine(t, puzzle)),
    picture({
      draw: () => ({
        file: { name: 'board.png', altText: boardAltText(t, board), data: drawBoard(board) },
        caption: joinLines(...credits()),
      }),
      inText: joinLines(...rows),
    }),
    text([hintLine(t, board), status ?? statusText(t, board)], { button: first }),
    text(day, { button: playAnother }),
    text([
      isSetter(board) && t('board.unranked'),
      pastDayLine(t, board),
      isOpen(board) && guessingNote(t, board),
    ]),
    text(keyboardLines(t, board).map(subtext), { repeatsPicture: true }),
    buttons(controls.filter((button) => button !== first && button !== playAnother)),
  ]);
}

/**
 * The board is a card with a picture, unless the player prefers text. If a shared board's text is too
 * long, the names on it are shortened.
 */
export function boardMessage(t: Translator, board: Board, options: BoardOptions = {}): Message {
  const message = writeToFit(NAME_LIMIT, (nameLimit) => boardCard(t, board, options, nameLimit));
  return inPreferredStyle(message, board.preferences);
}

export function guessForm(t: Translator, board: Board): Form {
  const { game, puzzle } = board;
  const letters = game.answer.letters.length;
  const label = t('guess-form.label', { bySound: isBySound(puzzle), letters });
  return {
    title: t('guess-form.title', { turn: game.guesses.length + 1, guesses: game.maxGuesses }),
    fields: [{ name: 'text', label, maxLength: MAX_GUESS_LENGTH }],
    action: boardAction(board, 'guess'),
    ifTooLate: t('guess-form.too-late'),
  };
}
