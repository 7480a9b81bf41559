import { undoChange } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { undoReply } from '../../src/views/lists/changes.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'undo',
  description: 'Take back the last change to a list',
  options: { name: listName('The list') },
  run: async ({ app, actor }, { name }) => undoReply(await undoChange(app, actor, name)),
});
