import { checkPingRole } from '../../src/app/admin/ping-role.js';
import { MAX_GUESSES, MIN_GUESSES, setUp } from '../../src/app/admin/setup.js';
import type { Admin } from '../../src/app/app.js';
import { BUILT_IN_LIST } from '../../src/app/pools.js';
import { MODES } from '../../src/app/records.js';
import { type Context, defineAdminCommand } from '../../src/discord/command.js';
import {
  choice,
  flag,
  integer,
  mention,
  optional,
  parsed,
  text,
} from '../../src/discord/options.js';
import { MARKINGS } from '../../src/engine/marks.js';
import { parseTimeOfDay } from '../../src/engine/time-of-day.js';
import { EXPECTED } from '../../src/views/expected.js';
import { privately, type Reply } from '../../src/views/message.js';
import { setupText } from '../../src/views/settings.js';
import { length, listName, timezone } from '../options.js';

async function apply(
  { app, actor, platform }: Context<Admin>,
  changes: Parameters<typeof setUp>[2],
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
  options: {
    list: optional(listName('The list that words are drawn from', BUILT_IN_LIST)),
    length,
    max_guesses: optional(integer('Guesses in a game', MIN_GUESSES, MAX_GUESSES)),
    mode: optional(choice('A board for each player, or one for the whole channel', MODES)),
    timezone,
    reset_time: optional(
      parsed(
        text('When the new word comes, such as 9:30 or 7pm', 20),
        parseTimeOfDay,
        () => EXPECTED.timeOfDay,
      ),
    ),
    hard_mode: optional(flag('Every guess must use the letters found so far')),
    marking: optional(
      choice('Repeated letters: counted lights each once, lenient lights them all', MARKINGS),
    ),
    hints: optional(flag('Offer a hint once half the guesses are used')),
    announce: optional(flag('Post a scoreboard, and a recap at each reset')),
    ping_role: optional(mention('role', 'A role to ping once a day, in the recap')),
  },
  run(context, { list, max_guesses, reset_time, hard_mode, ping_role, ...others }) {
    return apply(context, {
      ...others,
      listName: list,
      maxGuesses: max_guesses,
      resetMinute: reset_time,
      hardMode: hard_mode,
      pingRoleId: ping_role,
    });
  },
  buttons: {
    'use-list': (context, name) => apply(context, { listName: name }),
  },
});
