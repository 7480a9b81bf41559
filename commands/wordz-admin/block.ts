import { block } from '../../src/app/admin/blocks.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { blockText } from '../../src/views/admin/moderation.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'block',
  description: 'commands.wordz-admin.block.description',
  options: { word: text('commands.wordz-admin.block.word', MAX_GUESS_LENGTH) },
  run: async ({ app, actor, t }, { word }) =>
    privately(blockText(t, await block(app, actor, word), word)),
});
