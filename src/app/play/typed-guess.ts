// Turns what a player typed into the word that they meant.
import { isJamo, jamoSpellings } from '../../engine/language/jamo.js';
import { parseWord, storedWord, type Word } from '../../engine/language/letters.js';
import { withoutMarkup } from '../../engine/language/markup.js';
import { isBySound, spellingLanguage } from '../../engine/language/sounds.js';
import type { Transaction } from '../core/app.js';
import { isListed } from '../puzzles/answers/accepted-words.js';
import type { Board } from './boards.js';

/** A typed syllable can be split into Korean jamo in several ways. */
async function readAsJamo(
  tx: Transaction,
  { puzzle, game }: Board,
  text: string,
): Promise<Word | undefined> {
  const { language, letterRules, alphabet } = puzzle;
  const read = (letters?: string[]): Word[] =>
    jamoSpellings(text, letters).flatMap((each) => parseWord(each, language, letterRules) ?? []);
  for (const word of read()) if (await isListed(tx, puzzle, word)) return word;
  const likely = read(alphabet.split(' ').filter(isJamo));
  return likely.find(({ letters }) => letters.length === game.answer.letters.length) ?? likely[0];
}

/** Of several pronunciations it takes the one that wins, or else the first that fits the board. */
function readAsSounds({ english }: Transaction, answer: Word, spelling: string): Word | undefined {
  // The answer keeps the sounds that it was drawn with, even if the dictionary has changed since.
  if (spelling === storedWord(answer.text, 'en').key) return { ...answer, text: spelling };
  const ways = english.sounds.pronounce(spelling);
  return (
    ways.find(({ key }) => key === answer.key) ??
    ways.find(({ letters }) => letters.length === answer.letters.length) ??
    ways[0]
  );
}

/** Gives the word, or the reason that the text is none. Store the word, not what was typed. */
export async function readGuess(
  tx: Transaction,
  board: Board,
  typed: string,
): Promise<Word | 'not-letters' | 'unknown-sounds'> {
  const { puzzle, game } = board;
  const text = withoutMarkup(typed);
  const word = isJamo(game.answer.key)
    ? await readAsJamo(tx, board, text)
    : parseWord(text, spellingLanguage(puzzle.language), puzzle.letterRules);
  if (!word) return 'not-letters';
  if (!isBySound(puzzle)) return word;
  return readAsSounds(tx, game.answer, word.key) ?? 'unknown-sounds';
}
