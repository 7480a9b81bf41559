import { block } from '../../src/app/admin/blocks.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { blockText } from '../../src/views/admin/admin.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'block',
  description: 'Keep a word from being an answer in this server',
  options: { word: text('The word', MAX_GUESS_LENGTH) },
  run: async ({ app, actor }, { word }) =>
    privately(blockText(await block(app, actor, word), word)),
});
