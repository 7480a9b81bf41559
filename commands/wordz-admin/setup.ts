import { checkPingRole } from '../../src/app/admin/ping-role.js';
import { setUp, type SetupChanges } from '../../src/app/admin/setup.js';
import type { Admin } from '../../src/app/core/app.js';
import { BUILT_IN_LISTS } from '../../src/words/builtin/lists.js';
import { SETTING_NAMES, type SettingInput, SETTINGS } from '../../src/app/core/settings.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import {
  choice,
  flag,
  integer,
  mention,
  type Option,
  optional,
} from '../../src/discord/commands/options.js';
import { privately, type Reply } from '../../src/views/common/message.js';
import { setupText } from '../../src/views/admin/settings.js';
import { length, listName, timeOfDay, timezone } from '../options.js';

const DESCRIPTIONS = {
  list: 'The list that words are drawn from',
  length: length.description,
  max_guesses: 'Guesses in a game',
  mode: 'A board for each player, or one for the whole channel',
  timezone: timezone.description,
  reset_time: timeOfDay.description,
  hard_mode: 'Every guess must use the letters found so far',
  marking: 'Repeated letters: counted lights each once, lenient lights them all',
  hints: 'Offer a hint once half the guesses are used',
  announce: 'Post a scoreboard, and a recap at each reset',
  ping_role: 'A role to ping once a day, in the recap',
};

function optionFor(input: SettingInput, description: string): Option {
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
      return listName(description, ...BUILT_IN_LISTS.map(({ name }) => name));
    case 'length':
      return length;
    case 'timezone':
      return timezone;
    case 'time':
      return timeOfDay;
  }
}

async function apply(
  { app, actor, platform }: Context<Admin>,
  changes: SetupChanges,
): Promise<Reply> {
  const result = await setUp(app, actor, changes);
  const pingRole =
    result.kind === 'set-up'
      ? await checkPingRole(actor, result.after, platform.roleState)
      : 'mentionable';
  return privately(setupText(result, pingRole));
}

export default defineAdminCommand({
  name: 'setup',
  description: 'Turn Wordz on in this channel, and change the settings that you give',
  options: Object.fromEntries(
    Object.values(SETTINGS).map(({ option, input }) => [
      option,
      optional(optionFor(input, DESCRIPTIONS[option])),
    ]),
  ),
  run(context, given) {
    const values = SETTING_NAMES.map((name) => [name, given[SETTINGS[name].option]] as const);
    const { listId: listName, ...others } = Object.fromEntries(values);
    // Each value has passed the check of the option that was made for its setting.
    return apply(context, { ...others, listName } as SetupChanges);
  },
  buttons: {
    'use-list': (context, name) => apply(context, { listName: name }),
  },
});
