import { disable } from '../../src/app/admin/setup.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { privately } from '../../src/views/common/message.js';
import { DISABLED } from '../../src/views/admin/settings.js';

export default defineAdminCommand({
  name: 'disable',
  description: 'Stop games and posts in this channel, keeping its history',
  async run({ app, actor }) {
    await disable(app, actor);
    return privately(DISABLED);
  },
});
