import { describeAnyList } from '../../src/app/lists/built-in.js';
import { allLists } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { optional } from '../../src/discord/commands/options.js';
import { detailsReply, overviewReply } from '../../src/views/lists/lists.js';
import { anyListName } from '../options.js';

export default defineAdminCommand({
  name: 'show',
  description: 'commands.wordlist.show.description',
  options: { name: optional(anyListName()) },
  async run({ app, actor, t }, { name }) {
    if (name === undefined) return overviewReply(t, await allLists(app, actor));
    return detailsReply(t, await describeAnyList(app, actor, name));
  },
});
