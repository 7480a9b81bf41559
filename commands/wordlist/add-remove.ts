import { changeList } from '../../src/app/lists/change.js';
import { type Command, defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { changeReply } from '../../src/views/lists/changes.js';
import { listName } from '../options.js';

function editCommand(action: 'add' | 'remove', description: string): Command {
  return defineAdminCommand({
    name: action,
    description,
    defers: 'private',
    options: { name: listName('The list'), words: text('Separated by commas or spaces', 4000) },
    async run({ app, actor }, { name, words }) {
      const result = await changeList(app, actor, { name, edit: { action, typed: words } });
      return changeReply(result, actor.userId);
    },
  });
}

export const add = editCommand('add', 'Add answers to a list');
export const remove = editCommand('remove', 'Remove words from a list');
