import { setUp, type SetupScope } from '../../src/app/admin/setup.js';
import { channelStatus } from '../../src/app/admin/status.js';
import { clearWinnerRole } from '../../src/app/admin/winner-role.js';
import type { Admin } from '../../src/app/core/app.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import {
  type GivenOptions,
  readListChoice,
  readSettingsForm,
  readSwitches,
  settingsForm,
} from '../../src/views/admin/controls.js';
import { isEditable, type PanelExtras } from '../../src/views/admin/panel.js';
import { offerButton, setupText } from '../../src/views/admin/setup.js';
import { roleClearedText } from '../../src/views/admin/winner-role.js';
import { privately, type Reply } from '../../src/views/common/message.js';
import { joinLines } from '../../src/views/common/text.js';
import { PAGE } from '../options.js';
import { loadPanel } from '../panel.js';
import { checkChanges } from '../setting-options.js';

async function updatePanel(context: Context<Admin>, extras: PanelExtras): Promise<Reply> {
  return { kind: 'update', message: await loadPanel(context, extras) };
}

/** The panel is drawn again even after a refusal, which also puts its menus back as they were. */
async function change(
  context: Context<Admin>,
  given: GivenOptions,
  scope: SetupScope = 'edit',
): Promise<Reply> {
  const { app, actor, t } = context;
  const checked = checkChanges(t, given);
  if ('refusals' in checked)
    return updatePanel(context, { notice: joinLines(t('setup.unchanged'), ...checked.refusals) });
  const result = await setUp(app, actor, checked.changes, { scope, adminLanguage: t.language });
  return updatePanel(context, { notice: setupText(t, result), offer: offerButton(t, result) });
}

export default defineAdminCommand({
  name: 'status',
  description: 'commands.wordz-admin.status.description',
  run: async (context) => privately(await loadPanel(context)),
  buttons: {
    'set-up': (context) => change(context, {}, 'setup'),
    async 'set-fields'(context) {
      const { app, actor, t } = context;
      const status = await channelStatus(app, actor);
      if (!isEditable(status)) return updatePanel(context, { notice: t('setup.not-on') });
      return { kind: 'form', form: settingsForm(t, status.settings) };
    },
    async 'clear-role'(context, roleId) {
      const wasCleared = await clearWinnerRole(context.app, context.actor, roleId);
      return updatePanel(context, { notice: roleClearedText(context.t, roleId, wasCleared) });
    },
  },
  forms: {
    'set-fields': (context, shown, values) => change(context, readSettingsForm(shown, values)),
  },
  menus: {
    'set-list'(context, _, [value = '']) {
      const choice = readListChoice(value);
      if ('page' in choice) return updatePanel(context, { listPage: PAGE.parse(choice.page) });
      return change(context, choice);
    },
    'set-length': (context, _, [length]) => change(context, { length: Number(length) }),
    'set-language': (context, _, [language]) => change(context, { language }),
    'set-switches': (context, shown, chosen) => change(context, readSwitches(shown, chosen)),
  },
});
