import { exportList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { exportReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'export',
  description: 'commands.wordlist.export.description',
  defers: 'private',
  options: { name: listName() },
  run: async ({ app, actor, t }, { name }) => exportReply(t, await exportList(app, actor, name)),
});
