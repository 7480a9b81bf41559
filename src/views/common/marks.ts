import type { Palette } from '../../app/core/records/players.js';
import type { ShownGame } from '../../app/players/everyones-guesses.js';
import { isRightToLeft, shownWord, type Word, wordTiles } from '../../engine/language/letters.js';
import { isBySound, SOUND_SEPARATOR } from '../../engine/language/sounds.js';
import type { Clue, Mark } from '../../engine/rules/marks.js';

export const SQUARES: Readonly<Record<Palette, Readonly<Record<Mark, string>>>> = {
  standard: { correct: '🟩', misplaced: '🟨', absent: '⬛' },
  'high-contrast': { correct: '🟧', misplaced: '🟦', absent: '⬛' },
};

export const HINT_MARK = '💡';
/** Stands for each letter of a guess that is too offensive to show. */
export const MASK = '•';

export function squares(marks: readonly Mark[], palette: Palette): string {
  return marks.map((mark) => SQUARES[palette][mark]).join('');
}

/** Makes squares run the way the word does, so that the first mark is on the first letter's side. */
export function matchDirection(word: Word, text: string): string {
  return isRightToLeft(word) ? `\u2067${text}\u2069` : text;
}

/** Gives, for example, `TH·OH`. */
export function soundsText({ letters }: Word): string {
  return letters.join(SOUND_SEPARATOR).toUpperCase();
}

/** One row of a text board: the squares, the tiles, and after any sounds the word that was typed. */
export function textRow(clue: Word & Clue, language: string, palette: Palette): string {
  const word = isBySound({ language })
    ? `**${soundsText(clue)}** ${clue.text}`
    : `**${wordTiles(clue, language).join('')}**`;
  return matchDirection(clue, `${squares(clue.marks, palette)} ${word}`);
}

/** A game's guesses as others are shown them. `masked` says which to hide. */
export function shownGuesses(
  { game, masked }: Pick<ShownGame, 'game' | 'masked'>,
  language: string,
): string[] {
  return game.guesses.map((word, turn) =>
    masked[turn] ? MASK.repeat(word.letters.length) : shownWord(word, language),
  );
}
