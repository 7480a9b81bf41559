// Turns what a player typed into the word that they meant.
import { isJamo, jamoSpellings } from '../../engine/language/jamo.js';
import { parseWord, type Word } from '../../engine/language/letters.js';
import type { Transaction } from '../core/app.js';
import { isListed } from '../puzzles/accepted-words.js';
import type { Board } from './boards.js';

/** Discord's markup for a quote, a heading or small text. */
const LINE_MARKUP = /^(?:>{1,3}|#{1,3}|-#)\s+/;
/** Discord's markup for a spoiler, strikethrough, bold, italics, underline or code. */
const WRAPPED = /^(\|\||~~|[*_`])(.+)\1$/s;

function withoutMarkup(text: string): string {
  const line = text.trim().replace(LINE_MARKUP, '');
  const inner = WRAPPED.exec(line)?.[2];
  return inner === undefined ? line : withoutMarkup(inner);
}

/** Gives undefined if the text is not a word. Store the word's `text`, not what was typed. */
export async function readGuess(
  tx: Transaction,
  { puzzle, game }: Board,
  typed: string,
): Promise<Word | undefined> {
  const { language, letterRules, alphabet } = puzzle;
  const text = withoutMarkup(typed);
  if (!isJamo(game.answer.key)) return parseWord(text, language, letterRules);

  // The list is in Korean jamo, and a typed syllable can be split into those in several ways.
  const read = (letters?: string[]): Word[] =>
    jamoSpellings(text, letters).flatMap((each) => parseWord(each, language, letterRules) ?? []);
  for (const word of read()) if (await isListed(tx, puzzle, word)) return word;
  const likely = read(alphabet.split(' ').filter(isJamo));
  return likely.find(({ letters }) => letters.length === game.answer.letters.length) ?? likely[0];
}
