import { askToGiveUp, giveUp } from '../../src/app/play/give-up.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply, giveUpQuestion } from '../../src/views/play/game.js';

export default defineCommand({
  name: 'giveup',
  description: 'End your game and see the word',
  async run({ app, actor }) {
    const result = await askToGiveUp(app, actor);
    return result.kind === 'found' ? giveUpQuestion(result.board) : gameReply(result);
  },
  buttons: {
    giveup: async ({ app, actor }, puzzleId) => gameReply(await giveUp(app, actor, puzzleId)),
  },
});
