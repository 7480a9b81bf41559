import { statusHere } from '../../src/app/admin/status.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { privately } from '../../src/views/message.js';
import { statusText } from '../../src/views/settings.js';

export default defineAdminCommand({
  name: 'status',
  description: "Show this channel's settings, its next reset and what the bot lacks",
  run: async ({ app, actor }) => privately(statusText(await statusHere(app, actor))),
});
