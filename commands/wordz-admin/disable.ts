import { disable } from '../../src/app/admin/setup.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'disable',
  description: 'commands.wordz-admin.disable.description',
  async run({ app, actor, t }) {
    await disable(app, actor);
    return privately(t('settings.disabled'));
  },
});
