import { setPreferences } from '../../src/app/core/preferences.js';
import { BOARD_STYLES, PALETTES } from '../../src/app/core/records/players.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, flag, labelledChoice, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { languageChoices, ownName } from '../../src/views/language/language-choices.js';
import { preferencesText } from '../../src/views/players/preferences.js';

/** The choice that follows the player's Discord. */
const AUTOMATIC = 'automatic';

export default defineCommand({
  name: 'preferences',
  description: 'commands.wordz.preferences.description',
  options: {
    board: optional(choice('commands.wordz.preferences.board', BOARD_STYLES)),
    colors: optional(choice('commands.wordz.preferences.colors', PALETTES)),
    hard_mode: optional(flag('commands.wordz.preferences.hard_mode')),
    share_guesses: optional(flag('commands.wordz.preferences.share_guesses')),
    language: optional(
      labelledChoice(
        'commands.wordz.preferences.language',
        [AUTOMATIC, ...languageChoices()],
        (t, value) => (value === AUTOMATIC ? t('preferences.automatic') : ownName(value)),
      ),
    ),
  },
  async run({ app, actor, t }, options) {
    const { board, colors, hard_mode: hardMode, share_guesses: shareGuesses } = options;
    const language = options.language === AUTOMATIC ? null : options.language;
    const changes = { board, colors, hardMode, shareGuesses, language };
    return privately(preferencesText(t, await setPreferences(app, actor, changes)));
  },
});
