import * as blocks from '../../src/app/admin/blocks.js';
import { type Command, defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { blockText } from '../../src/views/admin/moderation.js';
import { privately } from '../../src/views/common/message.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';

function defineBlockCommand(action: 'block' | 'unblock'): Command {
  return defineAdminCommand({
    name: action,
    description: `commands.wordz-admin.${action}.description`,
    options: { word: text(`commands.wordz-admin.${action}.word`, MAX_GUESS_LENGTH) },
    run: async ({ app, actor, t }, { word }) =>
      privately(blockText(t, await blocks[action](app, actor, word), word)),
  });
}

export const block = defineBlockCommand('block');
export const unblock = defineBlockCommand('unblock');
