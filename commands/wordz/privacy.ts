import { deleteData } from '../../src/app/players/delete-data.js';
import { exportData } from '../../src/app/players/export-data.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import {
  DATA_DELETED,
  deleteDataQuestion,
  exportedReply,
  WHAT_IS_STORED,
} from '../../src/views/players/privacy.js';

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
