// Shows a game's board, as text or as a picture, with its buttons.
import { gameKind } from '../../app/core/game-kinds.js';
import { isListGone } from '../../app/lists/past-versions.js';
import { type Board, isOpen, isSetter } from '../../app/play/boards.js';
import { shownWord, toTileCase } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import { gameClues, gameStatus } from '../../engine/rules/game.js';
import { pointsFor } from '../../engine/rules/points.js';
import { boardAltText, describeByLetter, lettersByMark } from '../common/alt-text.js';
import { HINT_MARK, textRow } from '../common/marks.js';
import type { Form, Message, Picture } from '../common/message.js';
import {
  joinFacts,
  joinLines,
  joinSentences,
  type Part,
  playerName,
  subtext,
  timestamp,
} from '../common/text.js';
import { pastDayLine } from '../days/past-day.js';
import type { Translator } from '../language/translator.js';
import { drawBoard } from '../pictures/board.js';
import { boardAction, finishedGameButtons, openGameButtons } from './buttons.js';
import { answerText, clueLine, puzzleTitle } from './puzzle.js';

/** This fits twelve letters with their accents, and lets a longer guess be refused with a reason. */
export const MAX_GUESS_LENGTH = 100;

/**
 * The keyboard of a text board. A screen reader reads a row's squares and then its word, so the
 * last guess is also spelled out letter by letter.
 */
function keyboardLines(t: Translator, board: Board): string[] {
  const last = gameClues(board.game).at(-1);
  if (!last) return [];
  const letters = lettersByMark(board);
  const group = (mark: keyof typeof letters): string =>
    letters[mark] && t(`board.letters.${mark}`, { letters: letters[mark] });
  const tried = joinFacts(group('correct'), group('misplaced'), group('absent'));
  if (!isOpen(board)) return [tried];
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
  const { isDaily, isShared } = gameKind(puzzle);
  return joinLines(
    joinSentences(t(`board.${status}`, { guesses: used }), answerText(t, puzzle, meaning)),
    isDaily &&
      joinFacts(
        !isSetter(board) &&
          t(isShared ? 'board.points-each' : 'board.points', { points: pointsFor(game) }),
        t('board.next-puzzle', { when: timestamp(puzzle.closesAt) }),
      ),
  );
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
function guesserNames(t: Translator, { puzzle, moves, names }: Board): string[] {
  return gameKind(puzzle).isShared ? moves.map(({ userId }) => playerName(t, userId, names)) : [];
}

interface BoardWording {
  /** A line to show above the board. */
  readonly notice?: Part;
  /** A line to show in place of the guesses left or the result. */
  readonly status?: string;
}

/** The message offers a picture too, unless the player prefers text. */
export function boardMessage(
  t: Translator,
  board: Board,
  { notice, status }: BoardWording = {},
): Message {
  const { puzzle, game, preferences } = board;
  const title = joinFacts(`**${puzzleTitle(t, puzzle)}**`, game.hardMode && t('board.hard-mode'));
  const top = joinLines(notice, title, clueLine(t, puzzle));
  const bottom = joinLines(
    hintLine(t, board),
    status ?? statusText(t, board),
    isSetter(board) && t('board.unranked'),
    pastDayLine(t, board),
    isOpen(board) && guessingNote(t, board),
  );
  const guessers = guesserNames(t, board);
  const rows = gameClues(game).map((clue, turn) =>
    joinFacts(textRow(clue, puzzle.language, preferences.colors), guessers[turn]),
  );
  const picture = (): Picture => {
    // A picture cannot hold names, so the text above it says who guessed what.
    const credits = game.guesses.map(
      (word, turn) => guessers[turn] && `**${shownWord(word, puzzle.language)}** ${guessers[turn]}`,
    );
    return {
      file: { name: 'board.png', altText: boardAltText(t, board), data: drawBoard(board) },
      content: joinLines(top, ...credits, bottom),
    };
  };
  return {
    content: joinLines(top, ...rows, bottom, ...keyboardLines(t, board).map(subtext)),
    buttons: isOpen(board)
      ? openGameButtons(t, board, board.viewerId)
      : finishedGameButtons(t, board),
    ...(preferences.board === 'picture' && { picture }),
  };
}

export function guessForm(t: Translator, board: Board): Form {
  const { game, puzzle } = board;
  return {
    title: t('guess-form.title', { turn: game.guesses.length + 1, guesses: game.maxGuesses }),
    label: t('guess-form.label', {
      bySound: isBySound(puzzle),
      letters: game.answer.letters.length,
    }),
    maxLength: MAX_GUESS_LENGTH,
    action: boardAction(board, 'guess'),
  };
}
