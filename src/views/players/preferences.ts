import type { Preferences } from '../../app/core/records/players.js';
import { squares } from '../common/marks.js';
import { joinLines, subtext } from '../common/text.js';
import { ownName } from '../language/language-choices.js';
import type { Translator } from '../language/translator.js';

export function preferencesText(t: Translator, preferences: Preferences): string {
  const { board, colors, hardMode, shareGuesses, language } = preferences;
  const sample = squares(['correct', 'misplaced', 'absent'], colors);
  return joinLines(
    t('preferences.title'),
    t('preferences.board', { choice: t(`choices.${board}`) }),
    t('preferences.colors', { choice: t(`choices.${colors}`), squares: sample }),
    language === null
      ? t('preferences.language-automatic')
      : t('preferences.language', { language: ownName(language) }),
    t('preferences.hard-mode', { isOn: hardMode }),
    subtext(t('preferences.hard-mode-note')),
    t('preferences.share-guesses', { isOn: shareGuesses }),
    subtext(t('preferences.share-guesses-note', { isOn: shareGuesses })),
  );
}
