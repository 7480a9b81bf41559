import { practiceListNames } from '../../src/app/play/extra/practice-lists.js';
import { startPractice } from '../../src/app/play/extra/practice.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { optional } from '../../src/discord/commands/options.js';
import { practiceReply } from '../../src/views/play/practice.js';
import { LETTER_RANGE, suggestedListName, wordLength } from '../options.js';

const length = optional(wordLength((t) => t('commands.wordz.practice.length', LETTER_RANGE)));
const list = optional(suggestedListName('commands.wordz.practice.list', practiceListNames));

export default defineCommand({
  name: 'practice',
  description: 'commands.wordz.practice.description',
  options: { length, list },
  async run({ app, actor, t }, options) {
    const named = options.list === undefined ? null : { name: options.list };
    return practiceReply(t, await startPractice(app, actor, options.length ?? null, named));
  },
  buttons: {
    // The argument is the length, and then a space and the list's id if one was asked for.
    async practice({ app, actor, t }, argument) {
      const [letters, id] = argument.split(' ');
      const asked = length.schema.safeParse(letters ? Number(letters) : undefined).data;
      return practiceReply(t, await startPractice(app, actor, asked ?? null, id ? { id } : null));
    },
  },
});
