import { exportList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { exportReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'export',
  description: 'Download a list as a text file',
  defers: 'private',
  options: { name: listName('The list') },
  run: async ({ app, actor }, { name }) => exportReply(await exportList(app, actor, name)),
});
