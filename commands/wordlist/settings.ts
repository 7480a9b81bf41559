import { changeList } from '../../src/app/lists/change.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { changeReply } from '../../src/views/lists/changes.js';
import { accept, language, listName } from '../options.js';

export default defineAdminCommand({
  name: 'settings',
  description: 'commands.wordlist.settings.description',
  defers: 'private',
  options: { name: listName(), language, accept },
  async run({ app, actor, t }, options) {
    const result = await changeList(app, actor, { ...options, edit: { action: 'respell' } });
    return changeReply(t, result, actor.userId);
  },
});
