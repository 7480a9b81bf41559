import { disable } from '../../src/app/admin/setup.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { privately } from '../../src/views/message.js';
import { DISABLED } from '../../src/views/settings.js';

export default defineAdminCommand({
  name: 'disable',
  description: 'Stop games and posts in this channel, keeping its history',
  async run({ app, actor }) {
    await disable(app, actor);
    return privately(DISABLED);
  },
});
