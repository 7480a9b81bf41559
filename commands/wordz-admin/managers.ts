import { setManagers } from '../../src/app/admin/access.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { mention, optional } from '../../src/discord/commands/options.js';
import { managersText } from '../../src/views/admin/moderation.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'managers',
  description: 'commands.wordz-admin.managers.description',
  access: 'server-managers',
  options: { role: optional(mention('role', 'commands.wordz-admin.managers.role')) },
  run: async ({ app, actor, t }, { role }) =>
    privately(managersText(t, await setManagers(app, actor, role ?? null))),
});
