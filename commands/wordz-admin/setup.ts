import { setUp, type SetupChanges } from '../../src/app/admin/setup.js';
import { askAboutRole } from '../../src/app/admin/winner-role.js';
import type { Admin } from '../../src/app/core/app.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import { offerButton, setupText } from '../../src/views/admin/setup.js';
import { openChannelsWarning } from '../../src/views/admin/winner-role.js';
import { privately, type Reply } from '../../src/views/common/message.js';
import { joinLines } from '../../src/views/common/text.js';
import { loadPanel } from '../panel.js';
import { SETTING_OPTIONS, toChanges } from '../setting-options.js';

async function applyChanges(context: Context<Admin>, changes: SetupChanges): Promise<Reply> {
  const { app, actor, platform, t } = context;
  const { winnerRoleId: roleId } = changes;
  const roleFacts = roleId ? await askAboutRole(app, actor, roleId, platform) : undefined;
  const options = { scope: 'setup', adminLanguage: t.language, roleFacts } as const;
  const result = await setUp(app, actor, changes, options);
  if (result.kind !== 'set-up') return privately(setupText(t, result));
  const notice = joinLines(
    setupText(t, result),
    roleId ? openChannelsWarning(t, roleId) : undefined,
  );
  return privately(await loadPanel(context, { notice, offer: offerButton(t, result) }));
}

export default defineAdminCommand({
  name: 'setup',
  description: 'commands.wordz-admin.setup.description',
  options: SETTING_OPTIONS,
  run: (context, given) => applyChanges(context, toChanges(given)),
  buttons: {
    'use-list': (context, name) => applyChanges(context, { listName: name }),
  },
});
