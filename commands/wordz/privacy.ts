import { deleteData } from '../../src/app/delete-data.js';
import { exportData } from '../../src/app/export-data.js';
import { defineCommand } from '../../src/discord/command.js';
import { choice, optional } from '../../src/discord/options.js';
import { privately } from '../../src/views/message.js';
import {
  DATA_DELETED,
  deleteDataQuestion,
  exportedReply,
  WHAT_IS_STORED,
} from '../../src/views/privacy.js';

export default defineCommand({
  name: 'privacy',
  description: 'See, download or delete what is stored about you',
  defers: 'update',
  options: { action: optional(choice('Send it as a file, or erase it', ['export', 'delete'])) },
  async run({ app, actor }, { action }) {
    if (action === 'export') return exportedReply(await exportData(app, actor));
    return action === 'delete' ? deleteDataQuestion(actor.userId) : privately(WHAT_IS_STORED);
  },
  buttons: {
    async 'delete-data'({ app, actor }) {
      await deleteData(app, actor);
      return DATA_DELETED;
    },
  },
});
