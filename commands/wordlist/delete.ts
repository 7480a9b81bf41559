import { askToDeleteList, deleteList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { deleteQuestion, deleteReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'delete',
  description: 'Delete a list that no channel plays',
  defers: 'update',
  options: { name: listName('The list') },
  run: async ({ app, actor, platform }, { name }) =>
    deleteQuestion(await askToDeleteList(app, actor, name, platform.channelExists), actor.userId),
  buttons: {
    'delete-list': async ({ app, actor }, id) => deleteReply(await deleteList(app, actor, id)),
  },
});
