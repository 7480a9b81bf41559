import { setManagers } from '../../src/app/admin/access.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { mention, optional } from '../../src/discord/commands/options.js';
import { managersText } from '../../src/views/admin/admin.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'managers',
  description: 'Name a role that may use the admin commands',
  access: 'server-managers',
  options: { role: optional(mention('role', 'Leave this out to clear the role')) },
  run: async ({ app, actor }, { role }) =>
    privately(managersText(await setManagers(app, actor, role ?? null))),
});
