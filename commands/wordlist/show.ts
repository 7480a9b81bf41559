import { allLists, describeList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { optional } from '../../src/discord/commands/options.js';
import { detailsReply, overviewReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'show',
  description: 'commands.wordlist.show.description',
  options: { name: optional(listName()) },
  async run({ app, actor, t }, { name }) {
    if (name === undefined) return overviewReply(t, await allLists(app, actor));
    return detailsReply(t, await describeList(app, actor, name));
  },
});
