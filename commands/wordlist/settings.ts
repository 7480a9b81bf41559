import { changeList } from '../../src/app/lists/change.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { changeReply } from '../../src/views/lists/changes.js';
import { accept, language, listName } from '../options.js';

export default defineAdminCommand({
  name: 'settings',
  description: 'Change how a list is matched',
  defers: 'private',
  options: { name: listName('The list'), language, accept },
  async run({ app, actor }, options) {
    const result = await changeList(app, actor, { ...options, edit: { action: 'respell' } });
    return changeReply(result, actor.userId);
  },
});
