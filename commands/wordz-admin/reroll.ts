import { reroll } from '../../src/app/admin/reroll.js';
import { todaysRules } from '../../src/app/play/play.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { rerollQuestion, rerollReply } from '../../src/views/admin/moderation.js';
import { gameReply } from '../../src/views/play/game.js';

export default defineAdminCommand({
  name: 'reroll',
  description: 'commands.wordz-admin.reroll.description',
  async run({ app, actor, t }) {
    const { board } = await todaysRules(app, actor);
    return board ? rerollQuestion(t, board, actor.channelId) : gameReply(t, { kind: 'disabled' });
  },
  buttons: {
    reroll: async ({ app, actor, t }, puzzleId) =>
      rerollReply(t, await reroll(app, actor, puzzleId)),
  },
});
