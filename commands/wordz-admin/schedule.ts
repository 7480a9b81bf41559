import type { Admin } from '../../src/app/core/app.js';
import { MAX_CLUE_LENGTH } from '../../src/app/puzzles/answers/chosen-word.js';
import { showQueue } from '../../src/app/schedule/queue.js';
import { clearDate, scheduleWord, suggestComingDates } from '../../src/app/schedule/schedule.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import { optional, text } from '../../src/discord/commands/options.js';
import { privately, type Reply } from '../../src/views/common/message.js';
import { queueMessage } from '../../src/views/days/queue.js';
import { clearReply, scheduleReply } from '../../src/views/days/schedule.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';
import { calendarDate, PAGE } from '../options.js';

async function list({ app, actor, t }: Context<Admin>, page?: string): Promise<Reply> {
  const queue = await showQueue(app, actor, PAGE.parse(page));
  return { kind: 'update', message: queueMessage(t, queue, actor.userId) };
}

async function clear({ app, actor, t }: Context<Admin>, date: string, page = 0): Promise<Reply> {
  const result = await clearDate(app, actor, { text: date, locale: t.locale }, page);
  return clearReply(t, result, actor.userId);
}

export default defineAdminCommand({
  name: 'schedule',
  description: 'commands.wordz-admin.schedule.description',
  options: {
    date: calendarDate('commands.wordz-admin.schedule.date', suggestComingDates),
    word: optional(text('commands.wordz-admin.schedule.word', MAX_GUESS_LENGTH)),
    clue: optional(text('commands.wordz-admin.schedule.clue', MAX_CLUE_LENGTH)),
  },
  async run(context, { date, word, clue = null }) {
    const { app, actor, t } = context;
    if (!word && clue) return privately(t('schedule.needs-word'));
    if (!word) return date ? clear(context, date) : list(context);
    if (!date) return privately(t('schedule.needs-date'));
    const typed = { text: date, locale: t.locale };
    return scheduleReply(t, await scheduleWord(app, actor, typed, { word, clue }));
  },
  buttons: { queue: list, unschedule: (context, date) => clear(context, date) },
  menus: { unschedule: (context, page, [date = '']) => clear(context, date, PAGE.parse(page)) },
});
