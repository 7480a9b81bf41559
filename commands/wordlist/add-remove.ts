import { editByTyping } from '../../src/app/lists/typed-edit.js';
import { type Command, defineAdminCommand } from '../../src/discord/commands/command.js';
import { text } from '../../src/discord/commands/options.js';
import { changeReply } from '../../src/views/lists/changes.js';
import { discordReport } from '../../src/views/lists/discord-report.js';
import { listName } from '../options.js';

function defineEditCommand(action: 'add' | 'remove'): Command {
  return defineAdminCommand({
    name: action,
    description: `commands.wordlist.${action}.description`,
    defers: 'private',
    options: { name: listName(), words: text('shared-options.words', 4000) },
    async run({ app, actor, t }, { name, words }) {
      const result = await editByTyping(app, actor, { name, action, typed: words }, (reading) =>
        discordReport(reading, actor.locale),
      );
      return changeReply(t, result, actor.userId);
    },
  });
}

export const add = defineEditCommand('add');
export const remove = defineEditCommand('remove');
