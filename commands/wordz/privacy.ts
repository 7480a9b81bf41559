import { deleteData } from '../../src/app/players/delete-data.js';
import { exportData } from '../../src/app/players/export-data.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, optional } from '../../src/discord/commands/options.js';
import { confirmation, inPlace, privately } from '../../src/views/common/message.js';
import { exportDataReply, privacyText } from '../../src/views/players/privacy.js';

export default defineCommand({
  name: 'privacy',
  description: 'commands.wordz.privacy.description',
  defers: 'update',
  options: { action: optional(choice('commands.wordz.privacy.action', ['export', 'delete'])) },
  async run({ app, actor, t }, { action }) {
    if (action === 'export') return exportDataReply(t, await exportData(app, actor));
    if (action === undefined) return privately(privacyText(t));
    return confirmation(t, t('privacy.delete'), { name: 'delete-data', ownerId: actor.userId });
  },
  buttons: {
    async 'delete-data'({ app, actor, t }) {
      await deleteData(app, actor);
      return inPlace(t('privacy.deleted'));
    },
  },
});
