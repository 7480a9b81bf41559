import { checkPingRole } from '../../src/app/admin/ping-role.js';
import { channelStatus } from '../../src/app/admin/status.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { statusText } from '../../src/views/admin/settings.js';
import { privately } from '../../src/views/common/message.js';

export default defineAdminCommand({
  name: 'status',
  description: 'commands.wordz-admin.status.description',
  async run({ app, actor, platform, t }) {
    const status = await channelStatus(app, actor);
    const pingRole = await checkPingRole(actor, status.settings, platform.roleState);
    return privately(statusText(t, status, pingRole));
  },
});
