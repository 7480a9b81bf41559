import { deleteData } from '../../src/app/players/delete-data.js';
import { exportData } from '../../src/app/players/export-data.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, optional } from '../../src/discord/commands/options.js';
import { inPlace, privately } from '../../src/views/common/message.js';
import {
  deleteDataQuestion,
  exportDataReply,
  privacyText,
} from '../../src/views/players/privacy.js';

export default defineCommand({
  name: 'privacy',
  description: 'commands.wordz.privacy.description',
  defers: 'update',
  options: { action: optional(choice('commands.wordz.privacy.action', ['export', 'delete'])) },
  async run({ app, actor, t }, { action }) {
    if (action === 'export') return exportDataReply(t, await exportData(app, actor));
    return action === 'delete' ? deleteDataQuestion(t, actor.userId) : privately(privacyText(t));
  },
  buttons: {
    async 'delete-data'({ app, actor, t }) {
      await deleteData(app, actor);
      return inPlace(t('privacy.deleted'));
    },
  },
});
