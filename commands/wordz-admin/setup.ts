import { MAX_GUESSES, MIN_GUESSES, setUp } from '../../src/app/admin/setup.js';
import { BUILT_IN_LIST } from '../../src/app/pools.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { choice, flag, integer, optional, parsed, text } from '../../src/discord/options.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../src/engine/letters.js';
import { MARKINGS } from '../../src/engine/marks.js';
import { parseTimeOfDay } from '../../src/engine/time-of-day.js';
import { privately } from '../../src/views/message.js';
import { setupText } from '../../src/views/settings.js';
import { listName, timezone } from '../options.js';

const LENGTHS = `${MIN_LETTERS} to ${MAX_LETTERS}, or 0 for any`;

export default defineAdminCommand({
  name: 'setup',
  description: 'Turn Wordz on in this channel, and change the settings that you give',
  options: {
    list: optional(listName('The list that words are drawn from', BUILT_IN_LIST)),
    length: optional(
      parsed(
        integer(`Letters in a word: ${LENGTHS}`, 0, MAX_LETTERS),
        (length) => (length === 0 || length >= MIN_LETTERS ? length : undefined),
        () => LENGTHS,
      ),
    ),
    max_guesses: optional(integer('Guesses in a game', MIN_GUESSES, MAX_GUESSES)),
    timezone,
    reset_time: optional(
      parsed(
        text('When the new word comes, such as 9:30 or 7pm', 20),
        parseTimeOfDay,
        () => 'a time of day, such as `9:30` or `7pm`',
      ),
    ),
    hard_mode: optional(flag('Every guess must use the letters found so far')),
    marking: optional(
      choice('Repeated letters: counted lights each once, lenient lights them all', MARKINGS),
    ),
  },
  async run({ app, actor }, { list, max_guesses, reset_time, hard_mode, ...others }) {
    const result = await setUp(app, actor, {
      ...others,
      listName: list,
      maxGuesses: max_guesses,
      resetMinute: reset_time,
      hardMode: hard_mode,
    });
    return privately(setupText(result));
  },
  buttons: {
    'use-list': async ({ app, actor }, name) =>
      privately(setupText(await setUp(app, actor, { listName: name }))),
  },
});
