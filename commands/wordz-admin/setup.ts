import { checkPingRole } from '../../src/app/admin/ping-role.js';
import { setUp, type SetupChanges } from '../../src/app/admin/setup.js';
import type { Admin } from '../../src/app/core/app.js';
import { SETTING_NAMES, type SettingName, SETTINGS } from '../../src/app/core/settings.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import {
  choice,
  flag,
  integer,
  mention,
  type Option,
  optional,
} from '../../src/discord/commands/options.js';
import { setupText } from '../../src/views/admin/settings.js';
import { privately, type Reply } from '../../src/views/common/message.js';
import type { Phrase } from '../../src/views/language/translator.js';
import { anyListName, LETTER_RANGE, timeOfDay, timezone, wordLength } from '../options.js';

function createOption({ option, input }: (typeof SETTINGS)[SettingName]): Option {
  const description: Phrase = (t) => t(`commands.wordz-admin.setup.${option}`, LETTER_RANGE);
  switch (input.type) {
    case 'choice':
      return choice(description, input.choices);
    case 'integer':
      return integer(description, input.min, input.max);
    case 'flag':
      return flag(description);
    case 'role':
      return mention('role', description);
    case 'list':
      return anyListName(description);
    case 'length':
      return wordLength(description);
    case 'timezone':
      return timezone(description);
    case 'time':
      return timeOfDay(description);
  }
}

async function applyChanges(
  { app, actor, platform, t }: Context<Admin>,
  changes: SetupChanges,
): Promise<Reply> {
  const result = await setUp(app, actor, changes);
  const pingRole =
    result.kind === 'set-up'
      ? await checkPingRole(actor, result.after, platform.roleState)
      : 'mentionable';
  return privately(setupText(t, result, pingRole));
}

export default defineAdminCommand({
  name: 'setup',
  description: 'commands.wordz-admin.setup.description',
  options: Object.fromEntries(
    Object.values(SETTINGS).map((setting) => [setting.option, optional(createOption(setting))]),
  ),
  run(context, given) {
    const values = SETTING_NAMES.map((name) => [name, given[SETTINGS[name].option]] as const);
    const { listId: listName, ...others } = Object.fromEntries(values);
    // Each value has passed the check of the option that was made for its setting.
    return applyChanges(context, { ...others, listName } as SetupChanges);
  },
  buttons: {
    'use-list': (context, name) => applyChanges(context, { listName: name }),
  },
});
