import { setPreferences } from '../../src/app/core/preferences.js';
import { BOARD_STYLES, PALETTES } from '../../src/app/core/records.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, flag, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { preferencesText } from '../../src/views/players/preferences.js';

export default defineCommand({
  name: 'preferences',
  description: 'Choose your board, colors and hard mode',
  options: {
    board: optional(choice('Text suits screen readers and slow connections', BOARD_STYLES)),
    colors: optional(choice('High contrast uses orange and blue', PALETTES)),
    hard_mode: optional(flag('Every guess must use the letters you have found')),
  },
  async run({ app, actor }, { board, colors, hard_mode: hardMode }) {
    return privately(
      preferencesText(await setPreferences(app, actor, { board, colors, hardMode })),
    );
  },
});
