import { playArchive } from '../../src/app/archive/archive.js';
import { suggestArchiveDates } from '../../src/app/archive/suggestions.js';
import { type Context, defineCommand } from '../../src/discord/commands/command.js';
import type { Reply } from '../../src/views/common/message.js';
import { archiveReply } from '../../src/views/days/archive.js';
import { calendarDate } from '../options.js';

async function open({ app, actor, t }: Context, text?: string): Promise<Reply> {
  const date = text ? { text, locale: t.locale } : undefined;
  return archiveReply(t, await playArchive(app, actor, date), actor.userId);
}

export default defineCommand({
  name: 'archive',
  description: 'commands.wordz.archive.description',
  options: { date: calendarDate('commands.wordz.archive.date', suggestArchiveDates) },
  run: (context, { date }) => open(context, date),
  buttons: {
    archive: (context) => open(context),
    'archive-day': open,
  },
});
