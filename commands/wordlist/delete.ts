import { askToDeleteList, deleteList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { deleteQuestion, deleteReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'delete',
  description: 'commands.wordlist.delete.description',
  defers: 'update',
  options: { name: listName() },
  run: async ({ app, actor, platform, t }, { name }) =>
    deleteQuestion(
      t,
      await askToDeleteList(app, actor, name, platform.channelExists),
      actor.userId,
    ),
  buttons: {
    'delete-list': async ({ app, actor, t }, id) =>
      deleteReply(t, await deleteList(app, actor, id)),
  },
});
