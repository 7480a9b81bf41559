import { unblock } from '../../src/app/admin/blocks.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { blockText } from '../../src/views/admin/admin.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'unblock',
  description: 'Let a blocked word be an answer again',
  options: { word: text('The word', MAX_GUESS_LENGTH) },
  run: async ({ app, actor }, { word }) =>
    privately(blockText(await unblock(app, actor, word), word)),
});
