// Boards in words, for alt text and for screen readers.
import { type Board, keyboardLetters } from '../../app/play/boards.js';
import { gameClues, type Game, knownLetters } from '../../engine/rules/game.js';
import { toTileCase, wordTiles, type Word } from '../../engine/language/letters.js';
import type { Clue, Mark } from '../../engine/rules/marks.js';
import { shorten } from './text.js';

export const MAX_ALT_TEXT = 1024;

/** `C absent, R correct, …` */
export function letterByLetter(clue: Word & Clue, language: string): string {
  return wordTiles(clue, language)
    .map((letter, place) => `${letter} ${clue.marks[place] ?? ''}`)
    .join(', ');
}

/** `correct 2 5, misplaced 3` */
function placeByPlace({ marks }: Clue): string {
  const places = (mark: Mark): string =>
    marks.flatMap((each, place) => (each === mark ? [place + 1] : [])).join(' ');
  const found = (['correct', 'misplaced'] as const)
    .filter(places)
    .map((mark) => `${mark} ${places(mark)}`);
  return found.join(', ') || 'all absent';
}

/** The alphabet, split by the best mark that each letter has had. */
export function lettersByMark(board: Board): Record<Mark | 'untried', string> {
  const known = knownLetters(board.game);
  const groups = { correct: '', misplaced: '', absent: '', untried: '' };
  for (const letter of keyboardLetters(board)) {
    const mark = known.get(letter) ?? 'untried';
    groups[mark] += (groups[mark] && ' ') + toTileCase(letter, board.puzzle.language);
  }
  return groups;
}

/** Enough to play from. A large board is told by places, which is shorter than by letters. */
export function boardAltText(board: Board): string {
  const { game, puzzle } = board;
  const { untried } = lettersByMark(board);
  const told = (tell: (clue: Word & Clue) => string, key = ''): string =>
    [
      `A board for ${game.answer.letters.length} letters, ${game.guesses.length} of ${game.maxGuesses} guesses used.${key}`,
      ...gameClues(game).map(
        (clue) => `${wordTiles(clue, puzzle.language).join('')}: ${tell(clue)}.`,
      ),
      untried && `Untried: ${untried}.`,
    ]
      .join(' ')
      .trimEnd();
  const full = told((clue) => letterByLetter(clue, puzzle.language));
  if (full.length <= MAX_ALT_TEXT) return full;
  return shorten(
    told(placeByPlace, ' Numbers are places in the word, and the other places are absent.'),
    MAX_ALT_TEXT,
  );
}

/** Public, so it names no letter. */
export function scoreboardAltText(games: readonly Game[]): string {
  const boards = games.map((game, index) => {
    const last = gameClues(game).at(-1);
    return `Board ${index + 1}: ${game.guesses.length} used${last ? `, last row ${placeByPlace(last)}` : ''}.`;
  });
  return shorten(`The players' marks, by place in the word. ${boards.join(' ')}`, MAX_ALT_TEXT);
}
