import { undoChange } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { undoReply } from '../../src/views/lists/changes.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'undo',
  description: 'commands.wordlist.undo.description',
  options: { name: listName() },
  run: async ({ app, actor, t }, { name }) => undoReply(t, await undoChange(app, actor, name)),
});
