import type { RefusedWord } from '../../app/puzzles/chosen-word.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { boldUserText } from '../common/text.js';
import type { Translator } from '../language/translator.js';

export function refusedWordText(t: Translator, { reason, text }: RefusedWord): string {
  const word = boldUserText(text);
  if (reason.kind === 'not-letters') return t('refused-guess.not-letters', { word });
  if (reason.kind === 'word-in-clue') return t('refused-word.word-in-clue');
  const { actual } = reason;
  return t('refused-word.length', { word, actual, min: MIN_LETTERS, max: MAX_LETTERS });
}
