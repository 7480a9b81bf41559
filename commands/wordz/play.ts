import { play } from '../../src/app/play/play.js';
import { share, unshare } from '../../src/app/play/share.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';
import { shareMessage } from '../../src/views/play/share.js';

export default defineCommand({
  name: 'play',
  description: "Show today's board",
  run: async ({ app, actor }) => gameReply(await play(app, actor)),
  buttons: {
    play: async ({ app, actor }, puzzleId) =>
      gameReply(await play(app, actor, puzzleId ? { puzzleId } : 'daily')),
    async share({ app, actor }, puzzleId) {
      const result = await share(app, actor, puzzleId);
      if (result.kind !== 'board') return gameReply(result);
      const { board } = result;
      return {
        kind: 'public',
        message: shareMessage(board),
        ifUndelivered: () => unshare(app, board),
      };
    },
  },
});
