import { setManagers } from '../../src/app/admin/access.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { mention, optional } from '../../src/discord/options.js';
import { managersText } from '../../src/views/admin.js';
import { privately } from '../../src/views/message.js';

export default defineAdminCommand({
  name: 'managers',
  description: 'Name a role that may use the admin commands',
  access: 'server-managers',
  options: { role: optional(mention('role', 'Leave this out to clear the role')) },
  run: async ({ app, actor }, { role }) =>
    privately(managersText(await setManagers(app, actor, role ?? null))),
});
