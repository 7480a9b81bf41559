import { askToGiveUp, giveUp } from '../../src/app/play/give-up.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply, giveUpQuestion } from '../../src/views/play/game.js';

export default defineCommand({
  name: 'giveup',
  description: 'commands.wordz.giveup.description',
  async run({ app, actor, t }) {
    const result = await askToGiveUp(app, actor);
    return result.kind === 'found' ? giveUpQuestion(t, result.board) : gameReply(t, result);
  },
  buttons: {
    giveup: async ({ app, actor, t }, puzzleId) => gameReply(t, await giveUp(app, actor, puzzleId)),
  },
});
