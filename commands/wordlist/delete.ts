import { askToDeleteList, deleteList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { deleteQuestion, deleteReply, refusedList } from '../../src/views/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'delete',
  description: 'Delete a list that no channel plays',
  defers: 'update',
  options: { name: listName('The list') },
  async run({ app, actor, channelExists }, { name }) {
    const result = await askToDeleteList(app, actor, name, channelExists);
    return result.kind === 'list' ? deleteQuestion(result, actor.userId) : refusedList(result);
  },
  buttons: {
    'delete-list': async ({ app, actor }, id) => deleteReply(await deleteList(app, actor, id)),
  },
});
