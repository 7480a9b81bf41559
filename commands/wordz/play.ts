import { play } from '../../src/app/play/play.js';
import { share, unshare } from '../../src/app/play/share.js';
import { everyonesGuesses } from '../../src/app/players/everyones-guesses.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';
import { shareMessage } from '../../src/views/play/share.js';
import { guessesReply } from '../../src/views/players/everyones-guesses.js';
import { PAGE } from '../options.js';

export default defineCommand({
  name: 'play',
  description: 'commands.wordz.play.description',
  readsPlayer: true,
  run: async ({ app, actor, t }) => gameReply(t, await play(app, actor)),
  buttons: {
    play: async ({ app, actor, t }, puzzleId) =>
      gameReply(t, await play(app, actor, puzzleId ? { puzzleId } : 'daily')),
    async guesses({ app, actor, t }, argument) {
      const [puzzleId = '', page] = argument.split(':');
      const result = await everyonesGuesses(app, actor, puzzleId, PAGE.parse(page));
      return guessesReply(t, result, page !== undefined);
    },
    async share({ app, actor, t, publicTranslator }, puzzleId) {
      const result = await share(app, actor, puzzleId);
      if (result.kind !== 'shared') return gameReply(t, result);
      const { board, language } = result;
      return {
        kind: 'public',
        message: shareMessage(publicTranslator(language), board),
        ifUndelivered: () => unshare(app, board),
      };
    },
  },
});
