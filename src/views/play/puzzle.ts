// The parts of a puzzle that several messages show: its title, its word and its clue.
import { gameKindName } from '../../app/core/game-kinds.js';
import type { Puzzle } from '../../app/core/records/puzzles.js';
import { MAX_CLUE_LENGTH } from '../../app/puzzles/answers/chosen-word.js';
import { shownWord, storedWord } from '../../engine/language/letters.js';
import { plainWord } from '../../engine/language/sounds.js';
import { MAX_MEANING_LENGTH } from '../../words/limits.js';
import { boldUserText, escapeUserText, type Part } from '../common/text.js';
import type { Translator } from '../language/translator.js';

export function puzzleTitle(t: Translator, puzzle: Puzzle): string {
  return t(`game-titles.${gameKindName(puzzle)}`, { date: t.date(puzzle.date) });
}

/** A built-in word is shown in capitals, and any other as its list or its setter spelled it. */
export function boldAnswer(puzzle: Puzzle): string {
  const { answer, language, letterRules, listVersionId, isChosen } = puzzle;
  if (listVersionId !== null || isChosen) return boldUserText(plainWord(answer));
  return boldUserText(shownWord(storedWord(answer, language, letterRules), language));
}

export function answerText(t: Translator, puzzle: Puzzle, meaning: string | undefined): string {
  const word = boldAnswer(puzzle);
  if (!meaning) return t('board.answer', { word });
  return t('board.answer-with-meaning', {
    word,
    meaning: escapeUserText(meaning, MAX_MEANING_LENGTH),
  });
}

export function clueLine(t: Translator, { clue }: Pick<Puzzle, 'clue'>): Part {
  return clue && t('board.clue', { clue: escapeUserText(clue, MAX_CLUE_LENGTH) });
}
