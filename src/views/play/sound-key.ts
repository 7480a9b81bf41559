import { joinLines } from '../common/text.js';
import type { Translator } from '../language/translator.js';

/** Explains the tiles of a game by sound, with an example word for each. */
export function soundKey(t: Translator): string {
  return joinLines(t('sound-key.how-to-read'), t('sound-key.vowels'), t('sound-key.consonants'));
}
