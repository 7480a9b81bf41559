import { allLists, describeList } from '../../src/app/lists/manage.js';
import { defineAdminCommand } from '../../src/discord/command.js';
import { optional } from '../../src/discord/options.js';
import { detailsText, overviewText, refusedList } from '../../src/views/lists.js';
import { privately } from '../../src/views/message.js';
import { listName } from '../options.js';

export default defineAdminCommand({
  name: 'show',
  description: "Show this server's lists, or the details of one",
  options: { name: optional(listName('The list')) },
  async run({ app, actor }, { name }) {
    if (name === undefined) return privately(overviewText(await allLists(app, actor)));
    const result = await describeList(app, actor, name);
    return result.kind === 'list' ? privately(detailsText(result)) : refusedList(result);
  },
});
