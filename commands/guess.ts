import { guess } from '../src/app/play/guess.js';
import { peekAtGame } from '../src/app/play/play.js';
import { defineCommand } from '../src/discord/commands/command.js';
import { text } from '../src/discord/commands/options.js';
import { guessForm, MAX_GUESS_LENGTH } from '../src/views/play/board.js';
import { gameReply } from '../src/views/play/game.js';

export default defineCommand({
  name: 'guess',
  description: 'commands.guess.description',
  readsPlayer: true,
  options: { word: text('commands.guess.word', MAX_GUESS_LENGTH) },
  run: async ({ app, actor, t }, { word }) =>
    gameReply(t, await guess(app, actor, 'current', word)),
  buttons: {
    async guess({ app, actor, t }, puzzleId) {
      const result = await peekAtGame(app, actor, { puzzleId });
      if (result.kind !== 'board') return gameReply(t, result);
      return { kind: 'form', form: guessForm(t, result.board) };
    },
  },
  forms: {
    guess: async ({ app, actor, t }, puzzleId, { text: word = '' }) =>
      gameReply(t, await guess(app, actor, { puzzleId }, word)),
  },
});
