import { setPreferences } from '../../src/app/core/preferences.js';
import { BOARD_STYLES, PALETTES } from '../../src/app/core/records.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, flag, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { preferencesText } from '../../src/views/players/preferences.js';

export default defineCommand({
  name: 'preferences',
  description: 'commands.wordz.preferences.description',
  options: {
    board: optional(choice('commands.wordz.preferences.board', BOARD_STYLES)),
    colors: optional(choice('commands.wordz.preferences.colors', PALETTES)),
    hard_mode: optional(flag('commands.wordz.preferences.hard_mode')),
  },
  async run({ app, actor, t }, { board, colors, hard_mode: hardMode }) {
    return privately(
      preferencesText(t, await setPreferences(app, actor, { board, colors, hardMode })),
    );
  },
});
