import { reroll } from '../../src/app/admin/reroll.js';
import { todaysRules } from '../../src/app/play/play.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { rerollQuestion, rerollReply } from '../../src/views/admin/admin.js';
import { gameReply } from '../../src/views/play/game.js';

export default defineAdminCommand({
  name: 'reroll',
  description: "Replace today's word, voiding today's games",
  async run({ app, actor }) {
    const result = await todaysRules(app, actor);
    return result.kind === 'board'
      ? rerollQuestion(result.board, actor.channelId)
      : gameReply(result);
  },
  buttons: {
    reroll: async ({ app, actor }, puzzleId) => rerollReply(await reroll(app, actor, puzzleId)),
  },
});
