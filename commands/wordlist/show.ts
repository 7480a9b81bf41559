import { allLists, describeList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { optional } from '../../src/discord/commands/options.js';
import { detailsReply, overviewReply } from '../../src/views/lists/lists.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'show',
  description: "Show this server's lists, or the details of one",
  options: { name: optional(listName('The list')) },
  async run({ app, actor }, { name }) {
    if (name === undefined) return overviewReply(await allLists(app, actor));
    return detailsReply(await describeList(app, actor, name));
  },
});
