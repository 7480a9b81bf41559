import type { RefusedWord } from '../../app/puzzles/answers/chosen-word.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { soundsText } from '../common/marks.js';
import { boldUserText } from '../common/text.js';
import type { Translator } from '../language/translator.js';

export function refusedWordText(t: Translator, { reason, text }: RefusedWord): string {
  const word = boldUserText(text);
  const range = { min: MIN_LETTERS, max: MAX_LETTERS };
  switch (reason.kind) {
    case 'not-letters':
      return t('refused-guess.not-letters', { word });
    case 'unknown-sounds':
    case 'word-in-clue':
      return t(`refused-word.${reason.kind}`, { word });
    case 'length':
      return t('refused-word.length', { word, actual: reason.actual, ...range });
    case 'sound-count': {
      const [actual, sounds] = [reason.heard.letters.length, soundsText(reason.heard)];
      return t('refused-word.sound-count', { word, actual, sounds, ...range });
    }
  }
}
